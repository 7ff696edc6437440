// Finds the CSS rule or the token behind a colour. It names only one whose colour is the one drawn.
import { ENOUGH_CONTRAST, contrast } from '../contract/contrast.ts';
import type { StyleSource } from '../contract/style-source.ts';
import { ancestry, styleOf } from './dom.ts';
import { matchedDeclarations, type Declaration } from './matched-declarations.ts';

const COLOR_FUNCTION = /\b(?:rgba?|hsla?|oklab|oklch|lab|lch|color)\([^()]*\)/g;
const COLOR_OR_WORD = new RegExp(
  `${COLOR_FUNCTION.source}|#\\w+|(?<![\\w-])[a-z]{3,}(?![\\w(-])`,
  'g',
);
const RING_PROPERTY = /^(outline|box-shadow|border|background|--)/;
/** A ring may be drawn on a wrapper this many levels up. */
const MOST_WRAPPERS = 3;
const BLACK = 0x000000ff;
const WHITE = 0xffffffff;

let pixel: OffscreenCanvasRenderingContext2D | null;

function channelsOf(color: string): number[] {
  pixel ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!pixel) return [];
  pixel.clearRect(0, 0, 1, 1);
  // A canvas keeps its last colour if it is given one that it does not know.
  pixel.fillStyle = 'transparent';
  pixel.fillStyle = color;
  pixel.fillRect(0, 0, 1, 1);
  return [...pixel.getImageData(0, 0, 1, 1).data];
}

const opacityOf = (color: string): number => channelsOf(color)[3] ?? 0;
const isVisible = (color: string): boolean => opacityOf(color) > 0;

/** Whatever their opacity, since a token is often used at a part of its strength. */
function isSameColor(a: string, b: string): boolean {
  if (!isVisible(a) || !isVisible(b)) return false;
  const [first = [], second = []] = [a, b].map((each) => channelsOf(`rgb(from ${each} r g b / 1)`));
  return first[3] === 255 && first.every((value, at) => Math.abs(value - (second[at] ?? 0)) <= 2);
}

/** A token may hold only the channels, for `hsl(var(--ring))`, or a colour for each scheme. */
function colorsOfToken(value: string): string[] {
  const each = value.startsWith('light-dark(') ? (value.match(COLOR_OR_WORD) ?? []) : [];
  return [value, `hsl(${value})`, `rgb(${value})`, ...each];
}

interface TokenUse {
  name: string;
  usedBy: Declaration;
}

/** The custom properties in a value. One that the element sets from another comes after that. */
function tokensIn(usedBy: Declaration, all: Declaration[], seen = new Set<string>()): TokenUse[] {
  return [...usedBy.value.matchAll(/var\((--[\w-]+)/g)].flatMap(([, name = '']) => {
    if (seen.has(name)) return [];
    seen.add(name);
    const own = all.filter(({ property }) => property === name);
    return [...own.flatMap((each) => tokensIn(each, all, seen)), { name, usedBy }];
  });
}

function sourceOf(
  part: StyleSource['part'],
  { rule, property, value, file, isGenerated }: Declaration,
  token?: StyleSource['token'],
): StyleSource {
  const unescaped = rule && rule.replaceAll('\\', '');
  return { part, rule: unescaped, declaration: `${property}: ${value}`, token, file, isGenerated };
}

function colorSource(
  part: StyleSource['part'],
  element: Element,
  drawn: string[],
  isCandidate: (declaration: Declaration) => boolean,
): StyleSource | undefined {
  const isDrawn = (color: string): boolean => drawn.some((each) => isSameColor(each, color));
  const all = matchedDeclarations(element);
  const candidates = all.filter(isCandidate);
  for (const declaration of candidates) {
    const uses = tokensIn(declaration, all)
      // The gap between a control and its ring has the colour of the page.
      .filter(({ name }) => !name.includes('offset'))
      .flatMap(({ name, usedBy }) => {
        const value = styleOf(element).getPropertyValue(name).trim();
        const color = colorsOfToken(value).find(isDrawn);
        if (color === undefined) return [];
        const isThinned = drawn.every(
          (each) => !isSameColor(each, color) || opacityOf(each) < opacityOf(color) - 2,
        );
        return { usedBy, token: { name, value, isThinned: isThinned || undefined } };
      });
    // The last to get it at full strength is the one that thins it.
    const use = uses.findLast(({ token }) => token.isThinned) ?? uses[0];
    if (use) return sourceOf(part, use.usedBy, use.token);
  }
  const literal = candidates.find(({ value }) => value.match(COLOR_OR_WORD)?.some(isDrawn));
  return literal && sourceOf(part, literal);
}

function firstSource(
  elements: Element[],
  find: (element: Element) => StyleSource | undefined,
): StyleSource[] {
  for (const element of elements) {
    const source = find(element);
    if (source) return [source];
  }
  return [];
}

/** What colours the focus indicator of an element that has focus. */
export function ringSource(focused: Element): StyleSource[] {
  const hosts = [...ancestry(focused).slice(0, MOST_WRAPPERS + 1), focused.nextElementSibling];
  return firstSource(
    hosts.filter((host) => host !== null),
    (host) => {
      const { outlineStyle, outlineColor, boxShadow, borderTopColor, backgroundColor } =
        styleOf(host);
      const hasOutline = outlineStyle !== 'none';
      const shadows = boxShadow.match(COLOR_FUNCTION) ?? [];
      const isForFocus = ({ rule, property }: Declaration): boolean =>
        /focus/.test(rule ?? '') && RING_PROPERTY.test(property) && !property.includes('offset');
      const isOutline = ({ property }: Declaration): boolean => /^outline(-color)?$/.test(property);
      return (
        (hasOutline ? colorSource('ring', host, [outlineColor], isOutline) : undefined) ??
        colorSource('ring', host, shadows, isForFocus) ??
        colorSource('ring', host, [borderTopColor, backgroundColor], isForFocus)
      );
    },
  );
}

/** What takes away the outline that the browser would draw. */
export function outlineSource(focused: Element): StyleSource[] {
  const { outlineStyle, outlineWidth } = styleOf(focused);
  if (outlineStyle !== 'none' && outlineWidth !== '0px') return [];
  const removal = matchedDeclarations(focused).find(
    ({ property, value }) =>
      /^outline(-style|-width)?$/.test(property) && /(^| )(none|0|0px)( |$)/.test(value),
  );
  return removal ? [sourceOf('outline', removal)] : [];
}

/** No darker shade of dark text would be enough on its background, nor a lighter one of light text. */
function isBackgroundAtFault(text: string, background: string): boolean {
  const [front = 0, back = 0] = [text, background].map((color) =>
    channelsOf(color).reduce((number, channel) => number * 256 + channel, 0),
  );
  const isTextLighter = contrast(front, BLACK) > contrast(back, BLACK);
  return (
    opacityOf(background) === 255 && contrast(isTextLighter ? WHITE : BLACK, back) < ENOUGH_CONTRAST
  );
}

/** What colours an element's text, and what is behind it. The one to change comes first. */
export function contrastSources(element: Element): StyleSource[] {
  const chain = ancestry(element);
  const { color } = styleOf(element);
  const text = firstSource(
    chain.filter((each) => styleOf(each).color === color),
    (each) => colorSource('text', each, [color], ({ property }) => property === 'color'),
  );
  const painted = chain.find((each) => isVisible(styleOf(each).backgroundColor));
  const background =
    painted &&
    colorSource('background', painted, [styleOf(painted).backgroundColor], ({ property }) =>
      /^background(-color)?$/.test(property),
    );
  if (!background) return text;
  if (isBackgroundAtFault(color, styleOf(painted).backgroundColor)) return [background, ...text];
  return text.length > 0 ? [...text, background] : [];
}
