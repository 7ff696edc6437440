import { useInsertionEffect, useRef } from 'react';

/** The value of the latest render, for effects that must not restart when an inline callback changes. */
export function useLatest<Value>(value: Value): { current: Value } {
  const ref = useRef(value);
  // It runs before every other effect, and unlike a layout effect never warns on the server.
  useInsertionEffect(() => {
    ref.current = value;
  });
  return ref;
}
