import { boxAt, descendants, isAnnouncer, isShown, ownText, styleOf } from './dom.ts';
import { hash } from './hash.ts';

const ARIA = 'expanded checked selected pressed valuenow current sort disabled invalid label';
const ATTRIBUTES = new Set([
  ...ARIA.split(' ').map((name) => `aria-${name}`),
  'role',
  'open',
  'disabled',
  'src',
  'alt',
  'data-state',
]);

/** What one look at an element tells. */
export interface ElementReading {
  /** What it says and what state it is in, or '' for one that only gives layout. */
  content: string;
  attributes: Record<string, string>;
}

/** Each key reads the whole page, so all that is asked of an element comes from one look at it. */
export type Reading = Map<Element, ElementReading>;

function readElement(element: Element): ElementReading {
  const attributes: Record<string, string> = {};
  let content = ownText(element);
  for (const name of element.getAttributeNames().toSorted()) {
    attributes[name] = element.getAttribute(name) ?? '';
    if (ATTRIBUTES.has(name)) content += ` ${name}=${attributes[name]}`;
  }
  if ('popover' in attributes && element.matches(':popover-open')) content += ' open';
  if (['input', 'textarea', 'select'].includes(element.localName)) {
    content += ` ${Reflect.get(element, 'value')}${element.matches(':checked') ? ' checked' : ''}`;
  }
  return { content: content && `${element.localName} ${content}`, attributes };
}

const shownElements = (): Element[] =>
  descendants().filter((element) => !isAnnouncer(element) && isShown(element));

export const read = (elements = shownElements()): Reading =>
  new Map(elements.map((each) => [each, readElement(each)]));

const digest = (text: string): string => `${text.length}.${hash(text)}`;

/** A line for each element that has content. */
export const contentLines = (reading: Reading): string[] =>
  [...reading.values()].map(({ content }) => content).filter(Boolean);

/** The content and state of the elements, whatever their styles. */
export const signature = (reading = read()): string => digest(contentLines(reading).join());

/** Every attribute of the elements. */
export function markupSignature(reading: Reading): string {
  let markup = '';
  for (const { attributes } of reading.values())
    for (const name in attributes)
      if (attributes[name] || !['style', 'class'].includes(name))
        markup += ` ${name}=${attributes[name]}`;
  return digest(markup);
}

/** Two pages look alike if both of these are the same. */
export interface StyleHashes {
  colors: string;
  layout: string;
}

export function styleHashes(): StyleHashes {
  const shown = descendants().filter(isShown);
  const colorsOf = (element: Element): string => {
    const { color, backgroundColor, borderColor, fill } = styleOf(element);
    return color + backgroundColor + borderColor + fill;
  };
  const scroll = { x: scrollX, y: scrollY };
  const layoutOf = (element: Element): string =>
    [...Object.values(boxAt(element, scroll)), ownText(element)].join();
  return {
    colors: digest([document.documentElement, document.body, ...shown].map(colorsOf).join()),
    layout: digest(shown.map(layoutOf).join()),
  };
}
