import { useState } from 'react';

/** State that the parent owns when it passes `value`, and the component owns otherwise. */
export function useControllable<Value>(
  value: Value | undefined,
  defaultValue: Value,
  onChange: ((next: Value) => void) | undefined,
): [Value, (next: Value) => void] {
  const [own, setOwn] = useState(defaultValue);
  const change = (next: Value): void => {
    if (value === undefined) setOwn(next);
    onChange?.(next);
  };
  return [value ?? own, change];
}
