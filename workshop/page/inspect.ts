// What a report needs to know of an element, to lead a person to it and to its source.
import type { Box } from '../contract/geometry.ts';
import type { StyleSource } from '../contract/style-source.ts';
import { activeElement, boxOf, descendants, describe } from './dom.ts';
import { elementOf, lastElementOf } from './ids.ts';
import { locate, type Location } from './locate.ts';
import { whenPressed } from './pressed.ts';
import { selectorOf } from './selector.ts';
import { contrastSources, outlineSource, ringSource } from './style-source.ts';

const SOURCES = { ring: ringSource, outline: outlineSource, contrast: contrastSources };

export type StyleQuestion = keyof typeof SOURCES;

export interface Inspected extends Location {
  styles?: StyleSource[];
}

/** With no number, an element is looked for by its description. */
export function inspect(
  { id, target }: { id?: number; target?: string },
  question: StyleQuestion | null,
): Inspected | null {
  const element = id === undefined ? undefined : elementOf(id);
  if (element) {
    const styles = question ? SOURCES[question](element) : [];
    return {
      ...locate(element, question ? 'style' : 'markup'),
      styles: styles.length > 0 ? styles : undefined,
    };
  }
  if (id !== undefined) return whenPressed(lastElementOf(id)) ?? null;
  const [only, ...others] = descendants().filter((each) => describe(each) === target);
  return only && others.length === 0 ? locate(only) : null;
}

export function hasFocus(id: number): boolean {
  return elementOf(id) === activeElement();
}

/** For each box, the selector of the element that fills it. One that takes focus is preferred. */
export function selectorsAt(boxes: Box[]): (string | null)[] {
  const all = descendants().map((element) => ({ element, box: boxOf(element) }));
  const sides = ['x', 'y', 'width', 'height'] as const;
  return boxes.map((wanted) => {
    const there = all
      .filter(({ box }) => sides.every((side) => Math.abs(box[side] - wanted[side]) < 1))
      .map(({ element }) => element);
    const element =
      there.find((each) => each instanceof HTMLElement && each.tabIndex >= 0) ?? there[0];
    return element ? selectorOf(element) : null;
  });
}
