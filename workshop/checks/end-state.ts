import type { EndState } from '../contract/view-states.ts';
import { shown } from './elements.ts';

/** Throws unless the canvas shows the states that the story declares. */
export function checkEndState(canvas: Element, declared: EndState | undefined): void {
  if (!declared) throw new Error("It declares no state. Add `parameters: endsIn('…')`.");

  const all = shown(canvas, '[data-state]');
  const isRow = (element: HTMLElement): boolean => !!element.parentElement?.closest('[data-state]');
  const expect = (state: string, elements: HTMLElement[]): void => {
    const found = new Set(elements.map((element) => element.dataset.state));
    if (found.has(state)) return;
    throw new Error(
      `It should end with data-state="${state}" on screen, but shows: ${[...found].join(', ') || 'none'}. ` +
        'Make the play reach that state, or correct `endsIn`.',
    );
  };

  const roots = all.filter((element) => !isRow(element));
  expect(declared.root, roots);
  for (const row of declared.rows) expect(row, all.filter(isRow));
}
