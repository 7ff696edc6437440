import { ancestry, descendants, isAnnouncer, isShown, ownText } from './dom.ts';
import { elementOf } from './ids.ts';

const ARIA = 'expanded checked selected pressed valuenow current sort disabled invalid label';
const ATTRIBUTES = [
  ...ARIA.split(' ').map((name) => `aria-${name}`),
  ...['role', 'open', 'disabled', 'src', 'alt', 'data-state'],
];

/** What an element says and what state it is in, or '' for one that only gives layout. */
function contentOf(element: Element): string {
  let content = ownText(element);
  if (element.hasAttributes()) {
    for (const name of ATTRIBUTES) {
      const value = element.getAttribute(name);
      if (value !== null) content += ` ${name}=${value}`;
    }
    if (element.matches(':popover-open')) content += ' open';
  }
  if (element.matches('input, textarea, select')) {
    content += ` ${Reflect.get(element, 'value')} ${element.matches(':checked')}`;
  }
  return content && `${element.localName} ${content}`;
}

function hash(text: string): string {
  let value = 0x811c9dc5;
  for (let at = 0; at < text.length; at++)
    value = Math.imul(value ^ text.charCodeAt(at), 0x1000193);
  return `${text.length}.${value >>> 0}`;
}

/** A line for each thing that is shown. With `styled`, a class or a style counts too. */
export function contentLines(elements: Element[], styled: boolean): string[] {
  const styleOf = (element: Element): string =>
    ['class', 'style', 'data-theme'].map((name) => element.getAttribute(name) ?? '').join('');
  return elements
    .map((each) => contentOf(each) + (styled && styleOf(each) ? ` ${styleOf(each)}` : ''))
    .filter(Boolean);
}

export interface Signature {
  /** The story's content and state, whatever its styles. */
  markup: string;
  /** The same, of what is shown. */
  shown: string;
}

export function signature(): Signature {
  const all = descendants().filter((element) => !isAnnouncer(element));
  return {
    markup: hash(contentLines(all, false).join()),
    shown: hash(contentLines(all.filter(isShown), false).join()),
  };
}

export interface Look {
  colors: string;
  layout: string;
}

export function look(): Look {
  const shown = descendants().filter(isShown);
  const colorsOf = (element: Element): string => {
    const { color, backgroundColor, borderColor, fill } = getComputedStyle(element);
    return color + backgroundColor + borderColor + fill;
  };
  const layoutOf = (element: Element): string => {
    const { left, top, width, height } = element.getBoundingClientRect();
    return [left + scrollX, top + scrollY, width, height, ownText(element)].join();
  };
  return {
    colors: hash([document.documentElement, document.body, ...shown].map(colorsOf).join()),
    layout: hash(shown.map(layoutOf).join()),
  };
}

/** All that decides the contrast of an element's text. */
export function textColors(id: number): string {
  const element = elementOf(id);
  const texts = element ? [element, ...descendants(element)].filter(ownText).slice(0, 5) : [];
  return [...new Set(texts.flatMap(ancestry))]
    .map((each) => getComputedStyle(each))
    .map(({ color, backgroundColor, opacity }) => color + backgroundColor + opacity)
    .join();
}
