// The rows for the keys that move along a widget's items: the arrows, Home and End.
import { FIELDS } from '../../../../contract/roles.ts';
import type { PageElement } from '../../../../page/snapshot.ts';
import { isChosen, type PageSnapshot } from '../../../explorer/page-snapshot.ts';
import type { Step } from '../../../explorer/step.ts';
import type { Row } from './table.ts';

/** The keys that move forward and back. */
export type Arrows = [next: string, previous: string];

export const UP_AND_DOWN: Arrows = ['ArrowDown', 'ArrowUp'];

export const sideways = ({ isRtl }: PageElement): Arrows =>
  isRtl ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];

/** The keys along a widget that lies one way unless it says otherwise, and those across it. */
export function arrowsOf(
  widget: PageElement,
  usual: 'horizontal' | 'vertical',
): { along: Arrows; across: Arrows } {
  return (widget.state.orientation ?? usual) === 'vertical'
    ? { along: UP_AND_DOWN, across: sideways(widget) }
    : { along: sideways(widget), across: UP_AND_DOWN };
}

export interface Line {
  widget: PageElement;
  items(page: PageSnapshot): PageElement[];
  /** For items that may hold several stops or be drawn anew, so that any move will do. */
  hasMoved?(step: Step): boolean;
}

export const membersOf = (widget: PageElement, roles: string[]): Line => ({
  widget,
  items: (page) => page.members(widget, roles),
});

export function currentItem(page: PageSnapshot, line: Line): PageElement | undefined {
  const items = line.items(page);
  return page.ancestry(page.current).find((each) => items.includes(each));
}

/** The items from the current one to an end, the nearest first. From none, all of them lie ahead. */
function beyond(page: PageSnapshot, line: Line, end: 'first' | 'last'): PageElement[] {
  if (!page.contains(line.widget, page.current)) return [];
  const items = line.items(page);
  const current = currentItem(page, line);
  const at = current ? items.indexOf(current) : -1;
  return end === 'last' ? items.slice(at + 1) : items.slice(0, Math.max(at, 0)).toReversed();
}

const isEnabled = ({ isDisabled }: PageElement): boolean => !isDisabled;

const isAtEnd = (page: PageSnapshot, line: Line, end: 'first' | 'last'): boolean =>
  currentItem(page, line) !== undefined && !beyond(page, line, end).some(isEnabled);

/** A field keeps the arrow keys for its own value. */
const isInField = ({ current }: PageSnapshot): boolean => FIELDS.includes(current?.role ?? '');

function rowsToward(line: Line, key: string, end: 'first' | 'last', mustWrap: boolean): Row[] {
  const other = end === 'last' ? 'first' : 'last';
  const isNeighbour = ({ from, page }: Step): boolean => {
    const ahead = beyond(from.page, line, end);
    // A disabled item may be passed over or stopped on. From none, any item is a start.
    const allowed = currentItem(from.page, line)
      ? ahead.slice(0, ahead.findIndex(isEnabled) + 1)
      : ahead;
    return allowed.some(({ id }) => id === currentItem(page, line)?.id);
  };
  return [
    {
      keys: [key],
      when: (page) => beyond(page, line, end).some(isEnabled) && !isInField(page),
      should: (page) => `move to ${beyond(page, line, end).find(isEnabled)?.target}`,
      holds: line.hasMoved ?? isNeighbour,
      repeats: true,
    },
    {
      keys: [key],
      when: (page) =>
        isAtEnd(page, line, end) && beyond(page, line, other).some(isEnabled) && !isInField(page),
      should: `wrap from the ${end} item to the ${other}`,
      holds: ({ page }) => !mustWrap || isAtEnd(page, line, other) || !!page.current?.isDisabled,
    },
  ];
}

/** The Authoring Practices require wrapping of tabs and radios, and allow it elsewhere. */
export const arrowRows = (line: Line, [next, previous]: Arrows, mustWrap = false): Row[] => [
  ...rowsToward(line, next, 'last', mustWrap),
  ...rowsToward(line, previous, 'first', mustWrap),
];

export function endRows(line: Line, need?: 'optional'): Row[] {
  return (['last', 'first'] as const).map((end) => ({
    keys: [end === 'last' ? 'End' : 'Home'],
    when: (page) =>
      line.items(page).length > 2 && beyond(page, line, end).some(isEnabled) && !isInField(page),
    should: `move to the ${end} item`,
    holds: line.hasMoved ?? (({ page }) => isAtEnd(page, line, end)),
    need,
  }));
}

/** The current item can be chosen, if moving to it has not done that. */
export function choosingRow(line: Line, keys: Row['keys']): Row {
  const about = (page: PageSnapshot): PageElement | undefined => currentItem(page, line);
  return {
    keys,
    when: (page) => about(page)?.isDisabled === false && !isChosen(about(page)),
    should: 'choose it',
    // Choosing may close the list, or take the item out of it.
    holds: ({ from, page }) => {
      const item = page.get(about(from.page)?.id);
      return !item || isChosen(item);
    },
    need: 'if-a-click-does',
    about,
  };
}

export const isChosenIn = (page: PageSnapshot, line: Line): boolean =>
  isChosen(currentItem(page, line));
