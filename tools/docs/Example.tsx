import { DocsContext, Source } from '@storybook/blocks';
import { use, useContext, type ComponentType, type ReactElement } from 'react';
import { useToolbar } from './toolbar.ts';
import './example.css';

const modules = import.meta.glob<{ Usage?: ComponentType }>('/stories/*/Usage.tsx');
const sources = import.meta.glob<string>('/stories/*/Usage.tsx', {
  query: '?raw',
  import: 'default',
});

// `use` needs the same promise on every render.
const loading = new Map<string, Promise<[{ Usage?: ComponentType }?, string?]>>();

/** Runs and shows the `Usage.tsx` that lies beside a stories file. */
export function Example({ storiesFile }: { storiesFile: string }): ReactElement {
  const { theme, direction } = useToolbar(useContext(DocsContext));
  const path = storiesFile.replace(/^\./, '').replace(/[^/]+$/, 'Usage.tsx');
  const example = loading.get(path) ?? Promise.all([modules[path]?.(), sources[path]?.()]);
  loading.set(path, example);
  const [{ Usage } = {}, source] = use(example);

  if (!Usage || !source) {
    return (
      <p>
        There is no example yet. Export a component named <code>Usage</code> from{' '}
        <code>{path.slice(1)}</code>, and it runs here beside its source.
      </p>
    );
  }
  return (
    <div className="docs-example">
      <div className="workshop-canvas" dir={direction}>
        <Usage />
      </div>
      <Source
        language="tsx"
        dark={theme === 'dark'}
        code={source.replaceAll('../../src/index.ts', 'component-workshop').trim()}
      />
    </div>
  );
}
