// What a person can see of a page, as against what is masked, or only takes up room.
import type { Box } from '../contract/geometry.ts';
import { boxOf, descendants, ownText, styleOf } from './dom.ts';

const DRAWS_ITSELF = 'img, canvas, video, svg, iframe, object, embed, input, textarea, progress';

/** A mask makes an element transparent. */
export const isVisible = (element: Element): boolean =>
  element.checkVisibility({ visibilityProperty: true, opacityProperty: true });

function draws(element: Element): boolean {
  if (element.matches(DRAWS_ITSELF) || ownText(element)) return true;
  const { backgroundColor, backgroundImage, borderStyle, borderWidth } = styleOf(element);
  const hasBackground = backgroundColor !== 'rgba(0, 0, 0, 0)' || backgroundImage !== 'none';
  const hasBorder = borderStyle !== 'none' && borderWidth !== '0px';
  return element.childElementCount === 0 && (hasBackground || hasBorder);
}

/** A virtual list is as long as all its rows, and draws only a few. */
export const drawnBoxes = (root: Element): Box[] =>
  descendants(root).filter(isVisible).filter(draws).map(boxOf);
