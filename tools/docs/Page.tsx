import { DocsContainer, Unstyled, type DocsContainerProps } from '@storybook/blocks';
import { useLayoutEffect, type PropsWithChildren, type ReactElement } from 'react';
import { applyTheme } from '../preview/settings.tsx';
import { storybookTheme } from './storybook-theme.ts';
import { useToolbar } from './toolbar.ts';
import './page.css';

/** Every docs page: drawn with the project's tokens, in the toolbar's theme. */
export function Page({ context, children }: PropsWithChildren<DocsContainerProps>): ReactElement {
  const { theme } = useToolbar(context);
  useLayoutEffect(() => applyTheme(theme), [theme]);
  return (
    <DocsContainer context={context} theme={storybookTheme(theme)}>
      <Unstyled>
        <main className="docs">{children}</main>
      </Unstyled>
    </DocsContainer>
  );
}
