import { within } from '@storybook/test';
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot, type Root } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { onTestFinished } from 'vitest';
import type { KeyContext } from '../../workshop/contract/key-table.ts';
import { rendered } from './held-calls.ts';

interface Page {
  canvas: KeyContext['canvas'];
  /** The `data-state` of the first form. */
  state(): string | undefined;
  render(content: ReactNode): void;
  /** Shows the server's HTML, and returns what hydrates it. */
  serve(content: ReactNode): () => Promise<void>;
}

/** A page until the test ends, for what a story cannot do: new props, hydration, 500 rows. */
export function openPage(): Page {
  const container = document.body.appendChild(document.createElement('div'));
  let root: Root | undefined;
  onTestFinished(() => {
    root?.unmount();
    container.remove();
  });
  return {
    canvas: within(container),
    state: () => container.querySelector('form')?.dataset.state,
    render: (content) => flushSync(() => (root ??= createRoot(container)).render(content)),
    serve(content) {
      container.innerHTML = renderToString(content);
      return () => {
        root = hydrateRoot(container, content);
        return rendered();
      };
    },
  };
}
