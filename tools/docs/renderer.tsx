import type { DocsContextProps } from '@storybook/blocks';
import { Suspense, type ComponentType } from 'react';
import { createRoot, type Root } from 'react-dom/client';
import { ComponentPage } from './ComponentPage.tsx';
import { Page } from './Page.tsx';

let shown: { context: DocsContextProps; root: Root; drawn: Promise<void> } | undefined;

function unmount(): void {
  shown?.root.unmount();
  shown = undefined;
}

/** `page` is the content of an MDX file. */
function render(
  context: DocsContextProps,
  { page: Content = ComponentPage }: { page?: ComponentType },
  element: HTMLElement,
): Promise<void> {
  if (context === shown?.context) return shown.drawn;
  unmount();
  const { promise, resolve, reject } = Promise.withResolvers<undefined>();
  const root = createRoot(element, { onUncaughtError: reject });
  shown = { context, root, drawn: promise };
  root.render(
    <Suspense>
      <Page context={context}>
        <Content />
      </Page>
      <span hidden ref={() => resolve(undefined)} />
    </Suspense>,
  );
  return promise;
}

/** Storybook's own remounts the page for each toolbar change, and so loses what was typed. */
export const renderer = { render, unmount };
