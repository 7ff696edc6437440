import type { DocsContextProps } from '@storybook/blocks';
import { useSyncExternalStore } from 'react';
import type { Theme } from '../preview/settings.tsx';

export interface Toolbar {
  theme: Theme;
  direction: 'ltr' | 'rtl';
}

const EVENT = 'globalsUpdated';

/** The toolbar's settings. Storybook's hooks for them work only inside a story. */
export function useToolbar({ channel }: DocsContextProps): Toolbar {
  const globals: Partial<Toolbar> | undefined = useSyncExternalStore(
    (listener) => {
      channel.on(EVENT, listener);
      return () => channel.off(EVENT, listener);
    },
    () => channel.last(EVENT)?.[0].userGlobals,
  );
  return { theme: globals?.theme ?? 'light', direction: globals?.direction ?? 'ltr' };
}
