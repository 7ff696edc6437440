import type { KeyRow } from '../../workshop/contract/key-table.ts';
import type { Canvas, ListDriver } from './list-driver.ts';

/** Makes the key rows of one list: a press on a named row of a story, and what must follow. */
export function keyRowFor<Driver extends ListDriver>(
  drive: (canvas: Canvas) => Driver,
): (
  press: string,
  does: string,
  start: [story: string, row: string],
  effect: string | ((list: Driver, args: Record<string, unknown>) => Promise<unknown>),
) => KeyRow {
  return (press, does, [story, row], effect) => ({
    press,
    does,
    story,
    from: ({ canvas }) => drive(canvas).row(row),
    // A name alone is the row that must have focus.
    check: ({ canvas, args }) =>
      typeof effect === 'string' ? drive(canvas).hasFocus(effect) : effect(drive(canvas), args),
  });
}
