import { MEMBERS } from '../contract/roles.ts';
import { isDisabled, isTabStop, roleOf } from '../page/controls.ts';
import { ancestry, descendants } from '../page/dom.ts';
import { waysInto } from './ways-in.ts';

const isRow = (element: Element): boolean => MEMBERS.includes(roleOf(element));

/** The widget may be a stop that hands focus on, and the current row may hold more stops. */
export function hasOneTabStop(widget: Element): boolean {
  const parts = descendants(widget);
  if (parts.filter(isRow).every(isDisabled)) return true;
  const rowsWithStops = parts.filter(isTabStop).flatMap((stop) => ancestry(stop).find(isRow) ?? []);
  return new Set(rowsWithStops).size <= 1 && waysInto(widget).length > 0;
}
