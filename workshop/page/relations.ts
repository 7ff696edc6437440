// Questions about how elements stand to each other, which a snapshot cannot answer.
import { isControl } from './controls.ts';
import { ancestry, contains, descendants, parentOf } from './dom.ts';
import { elementOf, idOf } from './ids.ts';
import { listensFor } from './listeners.ts';
import { located, type LocatedElement } from './overflow.ts';

/** Ids in order of how near they are to an element in the markup: inside it, then around it. */
export function byNearness(id: number, others: number[]): { inside: number[]; outside: number[] } {
  const element = elementOf(id);
  const chain = ancestry(element ?? null);
  const distance = (other: number): number =>
    chain.findIndex((each) => contains(each, elementOf(other) ?? null));
  const order = new Map(descendants().map((each, at) => [idOf(each), at]));
  const gap = (other: number): number => Math.abs((order.get(other) ?? 0) - (order.get(id) ?? 0));
  const sorted = others.toSorted((a, b) => distance(a) - distance(b) || gap(a) - gap(b));
  return {
    inside: sorted.filter((other) => distance(other) === 0),
    outside: sorted.filter((other) => distance(other) > 0),
  };
}

export const visibleText = (): string => document.body.innerText;

/** Whether one of the others shares a small wrapper with the element. */
export function isBeside(id: number, others: number[]): boolean {
  const wrappers = ancestry(elementOf(id) ?? null)
    .slice(1, 4)
    .filter((each) => descendants(each).filter(isControl).length <= 6);
  return others.some((other) => wrappers.some((each) => contains(each, elementOf(other) ?? null)));
}

/** Whether a style draws the branches that hold two elements against the order of the markup. */
export function areReordered(first: number, second: number): boolean {
  const [a = [], b = []] = [first, second].map((id) => ancestry(elementOf(id) ?? null));
  const branches = [
    a.findLast((each) => !b.includes(each)),
    b.findLast((each) => !a.includes(each)),
  ];
  return branches.some((branch) => {
    const parent = branch && parentOf(branch);
    if (!parent) return false;
    const { order, float } = getComputedStyle(branch);
    return (
      order !== '0' ||
      float === 'right' ||
      getComputedStyle(parent).flexDirection.endsWith('reverse')
    );
  });
}

/** The fixed panel around an element, unless it is a toast, which announces itself. */
export function floatingPanel(id: number): LocatedElement | null {
  const chain = ancestry(elementOf(id) ?? null);
  const panel = chain.findLast((each) => getComputedStyle(each).position === 'fixed');
  const LIVE = '[aria-live], [role=status], [role=alert], [role=log], [role=region]';
  if (!panel || [...chain, ...descendants(panel)].some((each) => each.matches(LIVE))) return null;
  // The browser gives such a popover its keys.
  if (panel.matches('[popover]:not([popover=manual])')) return null;
  return located(panel);
}

/** It does not scroll, take keys or have a description, so focus on it gives nothing. */
export function isPlainText(id: number): boolean {
  const element = elementOf(id);
  if (
    !element ||
    element.matches('[aria-describedby], [aria-label], [aria-labelledby], pre, iframe')
  )
    return false;
  const scrolls = /auto|scroll/.test(getComputedStyle(element).overflow);
  return (
    !scrolls &&
    element.textContent.trim() !== '' &&
    !listensFor(element, 'key') &&
    !listensFor(element, 'hover')
  );
}
