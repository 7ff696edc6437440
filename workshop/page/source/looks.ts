// What a value that React was given has in common with the DOM that comes of it.
import { ownText } from '../dom.ts';
import { isReactElement, leavesOf, type ReactElement } from './react.ts';

export const textIn = (leaf: string | number): string => String(leaf).trim();

/** Empty for an element with neither class nor text, which is like too many others. */
function lookOf(tag: string, className: unknown, text: string): string {
  return className || text ? `<${tag} ${className ?? ''}>${text.replace(/\s/g, '')}` : '';
}

export function lookOfElement({ type, props }: ReactElement): string {
  if (typeof type !== 'string') return '';
  const texts = leavesOf(props.children).filter((leaf) => !isReactElement(leaf));
  return lookOf(type, props.className, texts.join(''));
}

export const lookInPage = (element: Element): string =>
  lookOf(element.localName, element.getAttribute('class'), ownText(element));
