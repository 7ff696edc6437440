import { useSyncExternalStore } from 'react';

const subscribe = () => (): void => {};

/** False on the server and while hydrating, and true in every other render. */
export function useIsHydrated(): boolean {
  return useSyncExternalStore(
    subscribe,
    () => true,
    () => false,
  );
}
