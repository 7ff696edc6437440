// Finds the JSX behind a fiber. A library that clones an element gives it new props, as Radix does
// for `asChild`, so a clone is known by its likeness to an element that was handed to that library.
import { isReactElement, leavesOf, type Fiber, type ReactElement } from './react.ts';
import { originOf } from './recorder.ts';

/** The elements that a component was given, and then those that the components around it were. */
export function handedDown(fiber: Fiber, earlier: ReactElement[]): ReactElement[] {
  if (typeof fiber.type === 'string' || fiber.type === null) return earlier;
  const { children, ...others } = Object(fiber.memoizedProps);
  const own = [...leavesOf(children), ...Object.values(others)]
    .filter(isReactElement)
    .filter(({ props }) => originOf(props));
  return own.length > 0 ? [...new Set([...own, ...earlier])] : earlier;
}

function isCloneOf(fiber: Fiber, { type, props }: ReactElement): boolean {
  if (fiber.elementType !== type) return false;
  const cloned = Object(fiber.memoizedProps);
  return Object.keys(props).every((name) =>
    name === 'children' ? cloned.children === props.children : name === 'ref' || name in cloned,
  );
}

/** The props of the element that a fiber comes from, as the project's code made it. */
export function originalProps(fiber: Fiber, handed: ReactElement[]): unknown {
  if (originOf(fiber.memoizedProps)?.written) return fiber.memoizedProps;
  return handed.find((each) => isCloneOf(fiber, each))?.props ?? fiber.memoizedProps;
}
