import { createRef, useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import '../../src/styles/index.css';
import { makeNodes, VIEW, type Feature, type Node, type Shape } from '../data.ts';
import type { ContenderModule } from './contender.ts';
import { WarmUp } from './WarmUp.tsx';

const contenders = import.meta.glob<ContenderModule>('./contenders/*.tsx');
const ROW = '[role=treeitem], [role=row], [role=option]';

const frame = (): Promise<number> => new Promise(requestAnimationFrame);
let mount = (): void => {};
const moveRef = createRef<() => void>();

/** Pierre draws in a shadow root. */
const drawnIn = (): Document | ShadowRoot =>
  document.querySelector('file-tree-container')?.shadowRoot ?? document;
const nameOf = (row: Element): string => row.ariaLabel ?? row.textContent.replace('*', '');

const harness = {
  async prepare(name: string, shape: Shape, feature?: Feature): Promise<void> {
    const load = contenders[`./contenders/${name}.tsx`];
    if (!load) throw new Error(`There is no contender named ${name}.`);
    const { contender, isGivenItsData } = await load();
    const nodes: Node[] = JSON.parse(JSON.stringify(makeNodes(shape)));
    const make = (): ReturnType<typeof contender> => contender(nodes, { feature, moveRef });
    const ready = isGivenItsData && make();
    function App({ Subject }: { Subject: ReturnType<typeof make> }): ReactElement {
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
    mount = () => flushSync(() => root.render(<App Subject={ready || make()} />));
  },
  mount: (): void => mount(),
  move: (): void => flushSync(() => moveRef.current?.()),
  /** Two frames: one draws the action, and one draws what observers did about it. */
  settle: (): Promise<number> => frame().then(frame),
  topRows: (count: number): string[] =>
    [...drawnIn().querySelectorAll(ROW)]
      .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
      .slice(0, count)
      .map(nameOf),
  focusedRow: (): string | undefined => {
    const row = drawnIn().activeElement?.closest(ROW);
    return row ? nameOf(row) : undefined;
  },
};

declare global {
  interface Window {
    harness: typeof harness;
  }
}
window.harness = harness;
