import {
  useCallback,
  useInsertionEffect,
  useReducer,
  useRef,
  useState,
  useTransition,
} from 'react';
import { flushSync } from 'react-dom';
import { createChangeQueue, type Action } from './change-queue.ts';
import { useLatest } from './use-latest.ts';
import { useUnmount } from './use-unmount.ts';

/**
 * An action is made `now` in an event handler. Anywhere else it is made `after-render`, since only
 * a render has what else that tick changed.
 */
export type Timing = 'now' | 'after-render';

export interface Controllable<Value> {
  value: Value;
  enqueue(action: Action<Value>, timing?: Timing): void;
  /** Calls back once the actions so far are shown, or no longer waited for. Keeps its identity. */
  whenSettled(callback: () => void): void;
}

/** State that the parent owns when it passes `given`, and the component owns otherwise. */
export function useControllable<Value extends object>(
  given: Value | undefined,
  defaultValue: Value,
  onChange: ((next: Value) => unknown) | undefined,
  isSame: (one: Value, other: Value) => boolean,
): Controllable<Value> {
  const [own, setOwn] = useState(defaultValue);
  const [, render] = useReducer(() => ({}), {});
  const [isAnswering, startTransition] = useTransition();
  const [queue] = useState(() => createChangeQueue(isSame));
  const isParent = given !== undefined;
  const wasParent = useLatest(isParent);
  const value = given ?? own;

  // A deferred action joins the queue in the first render that has seen its number.
  const deferred = useRef<{ action: Action<Value>; number: number }[]>([]);
  const lastNumber = useRef(0);
  const [renderedNumber, setRenderedNumber] = useState(0);
  const defer = useCallback((action: Action<Value>) => {
    deferred.current.push({ action, number: ++lastNumber.current });
    setRenderedNumber(lastNumber.current);
  }, []);

  const report = (next: Value): unknown => {
    // The transitions of one event render together, so this one lasts as long as the parent's.
    if (isParent) startTransition(() => {});
    else setOwn(next);
    return onChange?.(next);
  };
  useInsertionEffect(() => {
    queue.setOwner({ value, isParent, isAnswering, report });
    const ready = deferred.current.filter(({ number }) => number <= renderedNumber);
    for (const { action } of deferred.current.splice(0, ready.length)) queue.add(action);
    // Callbacks run outside React's commit, as they do for a click.
    queueMicrotask(queue.advance);
  });
  useUnmount(() => queue.setOwner(undefined));

  const add = useCallback(
    (action: Action<Value>) => {
      // Actions keep their order, so one that is made behind a deferred one waits with it.
      if (deferred.current.length > 0) defer(action);
      else queue.add(action);
    },
    [queue, defer],
  );

  const enqueue: Controllable<Value>['enqueue'] = (action, timing = 'now') => {
    if (timing === 'after-render') return defer(action);
    // The parent may have changed the value since it last rendered.
    if (wasParent.current) flushSync(render);
    add(action);
    queue.advance();
  };

  const whenSettled = useCallback(
    (onSettled: () => void) => {
      add({ onSettled });
      queueMicrotask(queue.advance);
    },
    [queue, add],
  );

  return { value, enqueue, whenSettled };
}
