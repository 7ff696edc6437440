import { descendants, isAnnouncer, isShown, ownText, styleOf } from './dom.ts';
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

/** What an element says and what state it is in, or '' for one that only gives layout. */
function contentOf(element: Element): string {
  let content = ownText(element);
  const names = element.getAttributeNames();
  for (const name of names.filter((each) => ATTRIBUTES.has(each)).toSorted())
    content += ` ${name}=${element.getAttribute(name)}`;
  if (names.includes('popover') && element.matches(':popover-open')) content += ' open';
  if (['input', 'textarea', 'select'].includes(element.localName)) {
    content += ` ${Reflect.get(element, 'value')} ${element.matches(':checked')}`;
  }
  return content && `${element.localName} ${content}`;
}

const digest = (text: string): string => `${text.length}.${hash(text)}`;

/** A line for each element that has content. */
export const contentLines = (elements: Element[]): string[] =>
  elements.map(contentOf).filter(Boolean);

/** Its content, with its class and its style. */
export function styledLine(element: Element): string {
  const styling = ['class', 'style', 'data-theme'].map((name) => element.getAttribute(name) ?? '');
  return `${contentOf(element)} ${styling.join('')}`.trim();
}

export const shownElements = (): Element[] =>
  descendants().filter((element) => !isAnnouncer(element) && isShown(element));

/** The content and state of some elements, whatever their styles. */
export const signature = (elements = shownElements()): string =>
  digest(contentLines(elements).join());

/** Every attribute of some elements. */
export function markupSignature(elements: Element[]): string {
  let markup = '';
  for (const { attributes } of elements)
    for (const { name, value } of attributes)
      if (value || !['style', 'class'].includes(name)) markup += ` ${name}=${value}`;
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
  const layoutOf = (element: Element): string => {
    const { left, top, width, height } = element.getBoundingClientRect();
    return [left + scrollX, top + scrollY, width, height, ownText(element)].join();
  };
  return {
    colors: digest([document.documentElement, document.body, ...shown].map(colorsOf).join()),
    layout: digest(shown.map(layoutOf).join()),
  };
}
