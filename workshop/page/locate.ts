import { selectorOf, shapeOf } from './selector.ts';
import { linesOf, type Lines } from './source/lines.ts';

/** Where an element is in the page, and in the project's code. */
export interface Location extends Partial<Lines> {
  selector: string;
  shape: string;
}

export function locate(element: Element, about: 'markup' | 'style' = 'markup'): Location {
  return { selector: selectorOf(element), shape: shapeOf(element), ...linesOf(element, about) };
}
