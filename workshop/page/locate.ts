import type { SourceLine } from '../contract/source.ts';
import { selectorOf, shapeOf } from './selector.ts';
import { sourceOf } from './source/lines.ts';

/** Where an element is in the page, and in the project's code. */
export interface Location {
  selector: string;
  shape: string;
  source?: SourceLine;
  sourceKey?: string;
}

export function locate(element: Element): Location {
  return { selector: selectorOf(element), shape: shapeOf(element), ...sourceOf(element) };
}
