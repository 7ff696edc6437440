// Sliders and spin buttons.
import type { PageElement } from '../../../../page/snapshot.ts';
import type { PageSnapshot } from '../../../explorer/page-snapshot.ts';
import { had, isStep, keyOf, type Step } from '../../../explorer/step.ts';
import { pageExample } from '../../../model/example.ts';
import type { Rule } from '../../../model/rule.ts';
import { fault, unfocused, type Pattern, type Scope, type Verdicts } from '../verdict.ts';
import { sideways } from './line.ts';
import { pressRows, type Row } from './table.ts';

export const SLIDER_KEYS: Rule = {
  id: 'slider-keys',
  basis: 'apg',
  finds: 'The arrow keys, Home or End do not set the value.',
  why: 'Dragging is the only way to set it, which shuts out keyboard users and anyone with a tremor.',
  fix: 'Use `<input type="range">`, or handle the arrow keys, Home and End.',
  example: pageExample(`
- <div role="slider" tabindex="0" aria-label="Volume"
-   aria-valuemin="0" aria-valuemax="9" aria-valuenow="5">5</div>
+ <input type="range" aria-label="Volume" min="0" max="9" value="5">
`),
};

export const SPINBUTTON_KEYS: Rule = {
  id: 'spinbutton-keys',
  basis: 'apg',
  finds: 'Up and Down do not step the value, or Home and End do not set its limits.',
  why: 'A screen reader announces a spin button, so its user expects Up and Down to step the value.',
  fix: 'Use `<input type="number">`, or handle those keys.',
  example: pageExample(`
- <div role="spinbutton" tabindex="0" aria-label="Guests"
-   aria-valuemin="1" aria-valuemax="9" aria-valuenow="2">2</div>
+ <input type="number" aria-label="Guests" min="1" max="9" value="2">
`),
};

function valueOf(page: PageSnapshot, { id }: PageElement): number {
  const state = page.get(id)?.state;
  return parseFloat(state?.valuenow ?? state?.value ?? '');
}

/** How far the value is from a limit. It is NaN where either is not told. */
function roomTo(page: PageSnapshot, range: PageElement, limit: 'valuemin' | 'valuemax'): number {
  const room = Number(page.get(range.id)?.state[limit]) - valueOf(page, range);
  return limit === 'valuemax' ? room : -room;
}

/** How far a step has moved a range. */
const changeOf = ({ from, page }: Step, range: PageElement): number =>
  Math.abs(valueOf(page, range) - valueOf(from.page, range)) || 0;

function stepRows(range: PageElement, key: string, limit: 'valuemin' | 'valuemax'): Row[] {
  const othersOf = (page: PageSnapshot): PageElement[] =>
    page.withRole(range.role).filter(({ id }) => id !== range.id);
  const hasRoom = (page: PageSnapshot): boolean =>
    page.focused?.id === range.id && !(roomTo(page, range, limit) <= 0);
  const first: Row = {
    keys: [key],
    when: hasRoom,
    should: 'change its own value',
    holds: (step) =>
      changeOf(step, range) > 0 ||
      (had(step, 'dom') && othersOf(step.page).every((other) => changeOf(step, other) === 0)),
    need: 'if-not-taken',
  };
  const run: Row = {
    keys: [key],
    when: (page) => hasRoom(page) && roomTo(page, range, limit) > 0,
    should: 'go on changing its value as far as its limit',
    holds(step) {
      const { from } = step;
      const stride = isStep(from) && keyOf(from) === key ? changeOf(from, range) : 0;
      // It may lie the other way round, or be stopped by another thumb or by the size of its steps.
      const room = Math.min(
        roomTo(from.page, range, 'valuemin'),
        roomTo(from.page, range, 'valuemax'),
      );
      const mayStop = stride === 0 || !(room >= stride * 1.01) || othersOf(from.page).length > 0;
      return mayStop || changeOf(step, range) > 0;
    },
    repeats: true,
  };
  return [first, run];
}

function limitRows(range: PageElement): Row[] {
  return (['valuemax', 'valuemin'] as const).map((limit) => ({
    keys: [limit === 'valuemax' ? 'End' : 'Home'],
    when: (page) => page.focused?.id === range.id && roomTo(page, range, limit) > 0,
    should: `set its ${limit === 'valuemax' ? 'highest' : 'lowest'} value`,
    // With several thumbs, these keys may move another thumb, so any change will do.
    holds: (step) => had(step, 'dom'),
  }));
}

async function* checkRange(scope: Scope, rule: Rule, widget: PageElement, rows: Row[]): Verdicts {
  const at = await scope.explorer.focus(scope.start, widget);
  if (!at) return yield unfocused(rule, widget);
  for await (const verdict of pressRows(scope, { rule, widget, rows }, at)) {
    const step = 'at' in verdict && isStep(verdict.at) ? verdict.at : undefined;
    const other = step?.page.withRole('slider').find((each) => changeOf(step, each) > 0);
    const key = step && keyOf(step);
    const message = `${key} moves ${other?.target}, and not this one. Change the value of the thumb that has focus.`;
    yield step && other ? fault(rule, widget, step, message, { key }) : verdict;
  }
}

const isOwnRange = ({ isTabStop, isNative, isDisabled, state }: PageElement): boolean =>
  isTabStop && !isNative && !isDisabled && state.readonly !== 'true';

export const slider: Pattern = {
  fits: (element) => element.role === 'slider' && isOwnRange(element),
  check(scope, range) {
    const [up, down] = sideways(range);
    // Whichever way it lies, the Authoring Practices give it all four arrows.
    return checkRange(scope, SLIDER_KEYS, range, [
      ...stepRows(range, up, 'valuemax'),
      ...stepRows(range, down, 'valuemin'),
      ...stepRows(range, 'ArrowUp', 'valuemax').slice(0, 1),
      ...stepRows(range, 'ArrowDown', 'valuemin').slice(0, 1),
      ...limitRows(range),
    ]);
  },
};

export const spinbutton: Pattern = {
  fits: (element) => element.role === 'spinbutton' && isOwnRange(element),
  check: (scope, range) =>
    checkRange(scope, SPINBUTTON_KEYS, range, [
      ...stepRows(range, 'ArrowUp', 'valuemax'),
      ...stepRows(range, 'ArrowDown', 'valuemin').slice(0, 1),
      // In a text field, Home and End move the caret.
      ...(range.tag === 'input' ? [] : limitRows(range)),
    ]),
};
