import { useState, type Dispatch, type SetStateAction } from 'react';

/** State that goes back to its initial value whenever the key changes. */
export function useStateFor<Value>(
  key: string,
  initial: Value,
): [Value, Dispatch<SetStateAction<Value>>] {
  const [value, setValue] = useState(initial);
  const [lastKey, setLastKey] = useState(key);
  if (lastKey !== key) {
    setLastKey(key);
    setValue(initial);
  }
  return [value, setValue];
}
