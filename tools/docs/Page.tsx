import { DocsContainer, Unstyled, type DocsContainerProps } from '@storybook/blocks';
import { useLayoutEffect, type PropsWithChildren, type ReactElement } from 'react';
import { keepScrollPosition } from './scroll-position.ts';
import { storybookTheme } from './storybook-theme.ts';
import { usePageTheme } from './toolbar.ts';
import './page.css';

/** Every docs page: drawn with the project's tokens, in the toolbar's theme. */
export function Page({ context, children }: PropsWithChildren<DocsContainerProps>): ReactElement {
  const theme = usePageTheme(context);
  useLayoutEffect(keepScrollPosition, []);
  return (
    <DocsContainer context={context} theme={storybookTheme(theme)}>
      <Unstyled>
        <main className="docs">{children}</main>
      </Unstyled>
    </DocsContainer>
  );
}
