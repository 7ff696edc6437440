// Walks React's trees to find the branches of the project's code whose values are on screen.
import { descendants, isShown, parentOf } from '../dom.ts';
import { lookInPage, textIn } from './looks.ts';
import { handedDown, originalProps } from './origins.ts';
import { childFibers, hasFiber, isReactElement, leavesOf, rootFibers } from './react.ts';
import type { Fiber, ReactElement } from './react.ts';
import { branchesLooking, originOf, untraceableBranches } from './recorder.ts';

/** These have no box even while they do their work. */
const BOXLESS =
  'select *, svg *, datalist, datalist *, map, area, source, track, col, colgroup, input[type=hidden], style, script, link, meta, title, template, noscript';

function isInView(element: Element): boolean {
  if (!element.matches(BOXLESS)) return isShown(element);
  const parent = parentOf(element);
  return parent === null || parent === document.head || isInView(parent);
}

/** What a fiber and those under it have put on the page. */
type Output = 'shown' | 'hidden' | 'nothing';

/** Null where React has drawn nothing, since it cannot be told then. */
export function shownBranches(): string[] | null {
  const shown = new Set(untraceableBranches());
  const mounted = new Set<unknown>();
  /** The components that were given as children to one that is shown. */
  const given: ReactElement[] = [];

  function add(branches: Iterable<string> = []): void {
    for (const branch of branches) shown.add(branch);
  }

  function visit(fiber: Fiber, handed: ReactElement[], isParentInView: boolean): Output {
    const { type, stateNode, memoizedProps } = fiber;
    if (typeof memoizedProps === 'string') {
      if (isParentInView) add(branchesLooking(textIn(memoizedProps)));
      return isParentInView ? 'shown' : 'hidden';
    }
    // An element in a frame is no instance of this window's `Element`.
    const element: Element | undefined =
      typeof type === 'string' && stateNode ? Object(stateNode) : undefined;
    // React Aria builds a collection in nodes of its own, and draws their items elsewhere.
    const isVisible = element?.matches ? isInView(element) : isParentInView;
    const handedOn = handedDown(fiber, handed);
    const outputs = childFibers(fiber).map((child) => visit(child, handedOn, isVisible));
    if (element) outputs.push(isVisible ? 'shown' : 'hidden');
    const output = (['shown', 'hidden'] as const).find((each) => outputs.includes(each));

    const children = leavesOf(Object(memoizedProps).children);
    // A component such as `<Navigate />` has done all that it does by being there.
    const isAtWork = !output && isVisible && children.length === 0;
    for (const props of [memoizedProps, originalProps(fiber, handed)]) {
      mounted.add(props);
      const { branches, partOf } = originOf(props) ?? {};
      if (output === 'shown' || isAtWork) add(branches);
      if (output === 'shown' && partOf) shown.add(partOf);
    }
    for (const child of output === 'shown' ? children : []) {
      if (!isReactElement(child)) add(branchesLooking(textIn(child)));
      else if (!element && typeof child.type !== 'string') given.push(child);
    }
    return output ?? 'nothing';
  }

  const roots = rootFibers();
  for (const root of roots) visit(root, [], true);
  // A parent reads children such as `<Route>` and `<Column>` as its settings, and never mounts them.
  for (const { props } of given) if (!mounted.has(props)) add(originOf(props)?.branches);
  for (const element of descendants())
    if (!hasFiber(element) && isInView(element)) add(branchesLooking(lookInPage(element)));
  return roots.length > 0 ? [...shown] : null;
}
