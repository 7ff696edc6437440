import type { DocsContextProps } from '@storybook/blocks';
import { useLayoutEffect, useSyncExternalStore } from 'react';
import { applyTheme, type Theme } from '../preview/settings.tsx';

export interface Toolbar {
  theme: Theme;
  direction: 'ltr' | 'rtl';
}

const EVENT = 'globalsUpdated';

/** The toolbar's settings. Storybook's hooks for them work only inside a story. */
export function useToolbar({ channel }: DocsContextProps): Toolbar {
  const globals: Partial<Toolbar> | undefined = useSyncExternalStore(
    (listener) => {
      // The channel records an event only after it has told its listeners.
      const later = (): void => queueMicrotask(listener);
      channel.on(EVENT, later);
      return () => channel.off(EVENT, later);
    },
    () => channel.last(EVENT)?.[0].userGlobals,
  );
  return { theme: globals?.theme ?? 'light', direction: globals?.direction ?? 'ltr' };
}

/** Themes the page as the toolbar says, and moves the toolbar when an example themes the page. */
export function usePageTheme(context: DocsContextProps): Theme {
  const { theme } = useToolbar(context);
  useLayoutEffect(() => {
    applyTheme(theme);
    const page = document.documentElement;
    const observer = new MutationObserver(() => {
      context.channel.emit('updateGlobals', { globals: { theme: page.dataset.theme } });
    });
    observer.observe(page, { attributeFilter: ['data-theme'] });
    return () => observer.disconnect();
  }, [context, theme]);
  return theme;
}
