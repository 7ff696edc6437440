import { useInsertionEffect, useReducer, useState, useTransition } from 'react';
import { flushSync } from 'react-dom';
import { createChangeQueue, type Action } from './change-queue.ts';
import { useUnmount } from './use-unmount.ts';

/** An action is made `now` in an event handler, and `after-render` anywhere else. */
export type Timing = 'now' | 'after-render';
export type Dispatch<Value> = (action: Action<Value>, timing?: Timing) => void;

/** State that the parent owns when it passes `value`, and the component owns otherwise. */
export function useControllable<Value>(
  value: Value | undefined,
  defaultValue: Value,
  onChange: ((next: Value) => void) | undefined,
): [Value, Dispatch<Value>] {
  const [own, setOwn] = useState(defaultValue);
  const [turn, setTurn] = useState(0);
  const [, render] = useReducer(() => ({}), {});
  const [isAnswering, startTransition] = useTransition();
  const [queue] = useState(() => createChangeQueue<Value>(setTurn));
  const isControlled = value !== undefined;
  const current = value ?? own;

  const report = (next: Value): void => {
    // The transitions of one event render together, so this one lasts as long as the parent's.
    if (isControlled) startTransition(() => {});
    else setOwn(next);
    onChange?.(next);
  };
  useInsertionEffect(() => {
    queue.didRender({ value: current, turn, isControlled, isAnswering, report });
  });
  useUnmount(queue.stop);

  const dispatch: Dispatch<Value> = (action, timing = 'now') => {
    // The parent may have changed the value since it last rendered.
    if (isControlled && timing === 'now') flushSync(render);
    queue.add(action, timing === 'after-render');
  };
  return [current, dispatch];
}
