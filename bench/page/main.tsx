import { useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import '../../src/styles/index.css';
import { makeNodes, VIEW, type Shape } from '../data.ts';
import type { Contender } from './contender.ts';
import { WarmUp } from './WarmUp.tsx';

const contenders = import.meta.glob<Contender>('./contenders/*.tsx', { import: 'contender' });
const ROW = '[role=treeitem], [role=row], [role=option]';

const frame = (): Promise<number> => new Promise(requestAnimationFrame);
let mount = (): void => {};

const harness = {
  async prepare(name: string, shape: Shape): Promise<void> {
    const load = contenders[`./contenders/${name}.tsx`];
    if (!load) throw new Error(`There is no contender named ${name}.`);
    const Subject = (await load())(makeNodes(shape));
    function App(): ReactElement {
      const [filter, setFilter] = useState('');
      return (
        <div style={{ width: VIEW.width }}>
          <input aria-label="Filter" value={filter} onChange={(e) => setFilter(e.target.value)} />
          <Subject filter={filter} />
        </div>
      );
    }
    const root = createRoot(document.body.appendChild(document.createElement('div')));
    // React's own start-up belongs to no contender.
    for (const lines of [
      ['a', 'b'],
      ['b', 'c'],
    ])
      flushSync(() => root.render(<WarmUp lines={lines} />));
    flushSync(() => root.render(null));
    mount = () => flushSync(() => root.render(<App />));
  },
  mount: (): void => mount(),
  /** Two frames: one draws the action, and one draws what observers did about it. */
  settle: (): Promise<number> => frame().then(frame),
  topRows: (count: number): string[] =>
    [...document.querySelectorAll(ROW)]
      .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
      .slice(0, count)
      .map((row) => row.textContent.replace('*', '')),
  focusedRow: (): string | undefined => document.activeElement?.closest(ROW)?.textContent,
};

declare global {
  interface Window {
    harness: typeof harness;
  }
}
window.harness = harness;
