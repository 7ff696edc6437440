// From the pixels that were seen to change, finds the things on the page that they belong to.
import { boxAround, encloses, overlap, type Box } from '../contract/geometry.ts';
import { ancestry, boxOf, childNodesOf, descendants, isShown, ownText, styleOf } from './dom.ts';

/** Letters reach a little beyond their boxes. */
const BLEED = 2;
const DRAWS_ITSELF = 'img, canvas, video, svg, iframe, object, embed, input, textarea, progress';

function rounded({ x, y, width, height }: Box): Box {
  const left = Math.floor(x) - BLEED;
  const top = Math.floor(y) - BLEED;
  return {
    x: left,
    y: top,
    width: Math.ceil(x + width) + BLEED - left,
    height: Math.ceil(y + height) + BLEED - top,
  };
}

/** For each word, the rest of its line, since a word that grows moves those after it. */
function lineEndsIn(element: Element): Box[] {
  const block = ancestry(element).find(
    (each) => !/^(inline|contents)$/.test(styleOf(each).display),
  );
  const { x: left, width } = boxOf(block ?? element);
  const { textAlign, direction } = styleOf(block ?? element);
  const growsRight = direction === 'ltr' && ['start', 'left'].includes(textAlign);
  const range = new Range();
  const texts = childNodesOf(element).filter((node) => node instanceof Text);
  return texts.flatMap((text) =>
    [...text.data.matchAll(/\S+/g)].flatMap(({ index, 0: word }) => {
      range.setStart(text, index);
      range.setEnd(text, index + word.length);
      return [...range.getClientRects()].map((rect) => {
        const x = growsRight ? rect.left + scrollX : left;
        const right = Math.max(left + width, rect.right + scrollX);
        return { x, y: rect.top + scrollY, width: right - x, height: rect.height };
      });
    }),
  );
}

function partsOf(element: Element): Box[] {
  if (element instanceof SVGElement && element.ownerSVGElement) return [];
  if (element.matches(DRAWS_ITSELF)) return [boxOf(element)];
  if (ownText(element)) return lineEndsIn(element);
  return childNodesOf(element).some((node) => node instanceof Element) ? [] : [boxOf(element)];
}

const areaOf = ({ width, height }: Box): number => width * height;

/**
 * Only some of a counter's digits change while it is watched, so each spot grows to the smallest
 * word or element that holds it. Both are in the page's coordinates.
 */
export function movingParts(spots: Box[]): Box[] {
  const candidates = descendants()
    .filter(isShown)
    .flatMap(partsOf)
    .map(rounded)
    .toSorted((a, b) => areaOf(a) - areaOf(b));
  let parts: Box[] = [];
  // Those that belong to no word or element, such as a shadow's, join the ones that they touch.
  let patches: Box[] = [];
  for (const spot of spots) {
    if (parts.some((part) => encloses(part, spot))) continue;
    const found = candidates.find((candidate) => encloses(candidate, spot));
    if (found) {
      parts = [...parts.filter((part) => !encloses(found, part)), found];
    } else {
      const touching = patches.filter((patch) => overlap(patch, rounded(spot)));
      const others = patches.filter((patch) => !touching.includes(patch));
      patches = [...others, boxAround([rounded(spot), ...touching])];
    }
  }
  return [...parts, ...patches];
}
