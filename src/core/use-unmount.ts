import { useEffect, useInsertionEffect, useRef } from 'react';
import { useLatest } from './use-latest.ts';

/**
 * Cleans up when the component is gone for good, and maybe twice. An effect's own clean-up also
 * runs when `<Activity>` hides the component.
 */
export function useUnmount(cleanUp: () => void): void {
  const isGone = useRef(false);
  const cleanUpIfGone = useLatest(() => {
    if (isGone.current) cleanUp();
  });
  useInsertionEffect(() => {
    isGone.current = false;
    return () => {
      isGone.current = true;
      // No state may be set from here, and a hidden component has no other effect left to end.
      queueMicrotask(cleanUpIfGone.current);
    };
  }, [cleanUpIfGone]);
  useEffect(() => () => cleanUpIfGone.current(), [cleanUpIfGone]);
}
