// Dragging, and the menu that the other button brings up.
import type { LocatedElement } from '../../../../page/overflow.ts';
import type { Effect } from '../../../../page/effects.ts';
import { keyOfPath } from '../../../../session/input.ts';
import { includesMostOf } from '../../../explorer/effects.ts';
import { elementsShownAt } from '../../../explorer/states.ts';
import { hasActed, keyOf } from '../../../explorer/step.ts';
import { pageExample } from '../../../model/example.ts';
import type { Rule } from '../../../model/rule.ts';
import { fault, PASSED, sampled, type Scope, type Verdicts } from '../verdict.ts';
import { searchKeys } from './search.ts';

export const DRAG_ONLY: Rule = {
  id: 'drag-only',
  basis: 'wcag',
  criterion: '2.1.1',
  finds: 'Dragging does something that no key does.',
  why: 'People who cannot use a pointer cannot move, sort or resize it.',
  fix: 'Give it a handle that takes focus and answers the arrow keys, or add buttons that do the same.',
  example: pageExample(`
  <ul>
-   <li draggable="true">Figs</li>
+   <li draggable="true">Figs <button>Move Figs</button></li>
    <li draggable="true">Plums</li>
  </ul>
  <script>
    const list = document.querySelector('ul');
    const move = () => list.prepend(list.children[list.children.length - 1]);
    list.ondragover = (event) => event.preventDefault();
    list.ondrop = move;
+   document.querySelector('button').onclick = ({ target }) => {
+     move();
+     target.focus();
+   };
  </script>
`),
};

/** The usual ways to move something: by arrows, by lifting it first, or by cutting it. */
const MOVING_KEYS = [
  'ArrowDown',
  'ArrowRight',
  'Alt+ArrowDown',
  'Control+ArrowDown',
  'Space ArrowDown Space',
  'Enter ArrowDown Enter',
  'Space ArrowRight Space',
  'Control+x ArrowDown Enter',
];

const isReordering = (effect: Effect): boolean => 'change' in effect && effect.change === 'moved';

export async function* checkDrag(scope: Scope, host: LocatedElement): Verdicts {
  const { explorer, start } = scope;
  const { page } = start;
  const element = page.get(host.id);
  // A slider's pattern has its keys.
  if (element && [element, ...page.inside(element)].some(({ role }) => role === 'slider')) return;
  const drag = await explorer.step(start, { kind: 'drag', id: host.id, target: host.target });
  if (!drag) {
    const reason = 'It could not be dragged, so whether keys do the same was not checked.';
    return yield sampled(reason, DRAG_ONLY, host);
  }
  const calls = drag.effects.filter(({ kind }) => kind === 'spy');
  const reorders = drag.effects.some(isReordering);
  const hasMovedItself =
    JSON.stringify(drag.page.get(host.id)?.box) !== JSON.stringify(element?.box);
  if (!hasActed(drag) && !hasMovedItself) return;

  const { found, tried } = await searchKeys(scope, host, {
    keysOf: (stop) =>
      stop.isNative && stop.role && !stop.hasKeyListener ? ['Enter'] : MOVING_KEYS,
    isFound(step) {
      if (reorders) return step.effects.some(isReordering);
      if (calls.length > 0) return includesMostOf(step.effects, calls);
      return !!keyOf(step) && step.changed.some((id) => drag.changed.includes(id));
    },
  });
  const message =
    'Dragging it has an effect that no key on it or near it has. Give it keys, or add buttons that do the same.';
  // Any control that was not tried, or that did something, may lead to another way.
  const pressed = new Set(tried.map(({ path }) => keyOfPath(path.slice(0, start.path.length + 1))));
  const isSure = page.tabStops.length <= pressed.size && !tried.some(hasActed);
  yield found ? PASSED : fault(DRAG_ONLY, host, drag, message, { isSure, evidence: tried });
}

/** Opens a context menu, by keys if it can, so that the menu is checked as a state. */
export async function* openContextMenu(scope: Scope, host: LocatedElement): Verdicts {
  const { explorer, start } = scope;
  const click = await explorer.step(start, {
    kind: 'right-click',
    id: host.id,
    target: host.target,
  });
  if (!click || elementsShownAt(click).length === 0) return;
  await searchKeys(scope, host, {
    keysOf: () => ['Shift+F10'],
    isFound: (step) => keyOf(step) !== undefined && elementsShownAt(step).length > 0,
  });
  yield PASSED;
}
