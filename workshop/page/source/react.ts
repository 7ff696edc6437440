// The parts of React's elements and fibers that the tool relies on. They are the same in 18 and 19.
import { descendants } from '../dom.ts';

export interface ReactElement {
  type: unknown;
  props: Record<string, unknown>;
}

export interface Fiber {
  elementType: unknown;
  /** A tag's name, for a fiber that has a DOM element. */
  type: unknown;
  stateNode: unknown;
  /** The very object that its element had, or for a text that text. */
  memoizedProps: unknown;
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  alternate: Fiber | null;
}

const ELEMENTS = ['react.element', 'react.transitional.element'].map((name) => Symbol.for(name));

export const isReactElement = (value: unknown): value is ReactElement =>
  typeof value === 'object' &&
  value !== null &&
  '$$typeof' in value &&
  ELEMENTS.some((each) => each === value.$$typeof);

export const isFragment = ({ type }: ReactElement): boolean =>
  type === Symbol.for('react.fragment');

/** The elements and texts that a value draws, without the arrays, fragments and portals around them. */
export function leavesOf(value: unknown): (ReactElement | string | number)[] {
  if (typeof value === 'string' || typeof value === 'number')
    return String(value).trim() ? [value] : [];
  if (Array.isArray(value)) return value.flatMap(leavesOf);
  if (isReactElement(value)) return isFragment(value) ? leavesOf(value.props.children) : [value];
  const { $$typeof: kind, children } = Object(value);
  return kind === Symbol.for('react.portal') ? leavesOf(children) : [];
}

function fiberAt(element: Element, prefix: string): Fiber | undefined {
  const key = Object.keys(element).find((each) => each.startsWith(prefix));
  return (key && Reflect.get(element, key)) || undefined;
}

export const hasFiber = (element: Element): boolean => !!fiberAt(element, '__reactFiber$');

const currentOf = (root: Fiber): Fiber | undefined => Object(root.stateNode).current;

/** The top of each tree that React has on the page. */
export function rootFibers(): Fiber[] {
  return [document.body, ...descendants()]
    .flatMap((element) => fiberAt(element, '__reactContainer$') ?? [])
    .flatMap((root) => currentOf(root) ?? []);
}

export function childFibers({ child }: Fiber): Fiber[] {
  const children: Fiber[] = [];
  for (let each = child; each; each = each.sibling) children.push(each);
  return children;
}

/** The fibers from a root down to an element. Each has a stale twin, which the way up may lead to. */
export function fibersDownTo(element: Element): Fiber[] {
  const upwards: Fiber[] = [];
  for (let each = fiberAt(element, '__reactFiber$') ?? null; each; each = each.return)
    upwards.push(each);
  const root = upwards.at(-1);
  const isOnTheWay = new Set(upwards.flatMap((each) => [each, each.alternate]));
  const path: Fiber[] = [];
  for (
    let each = root && currentOf(root);
    each;
    each = childFibers(each).find((child) => isOnTheWay.has(child))
  )
    path.push(each);
  return path;
}
