import type { DocsContainerProps } from '@storybook/blocks';
import { Suspense, lazy, type PropsWithChildren, type ReactElement } from 'react';

// Loaded on demand, so that opening a story does not wait for the docs.
const Page = lazy(async () => ({ default: (await import('./Page.tsx')).Page }));
const ComponentPage = lazy(async () => ({
  default: (await import('./ComponentPage.tsx')).ComponentPage,
}));

export const parameters = {
  docs: {
    container: (props: PropsWithChildren<DocsContainerProps>): ReactElement => (
      <Suspense>
        <Page {...props} />
      </Suspense>
    ),
    page: (): ReactElement => <ComponentPage />,
  },
};
