import { within } from '@storybook/test';
import { StrictMode, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot, type Root } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, vi } from 'vitest';
import type { KeyContext } from '../../workshop/contract/key-table.ts';
import { rendered } from './held-calls.ts';

interface Page {
  canvas: KeyContext['canvas'];
  container: HTMLElement;
  /** The `data-state` of the first component. */
  state(): string | undefined;
  render(content: ReactNode): void;
  /** Shows the server's HTML, and returns what hydrates it. */
  serve(content: ReactNode): () => Promise<void>;
}

/**
 * A page until the test ends, for what a story cannot do: new props, hydration, 500 rows.
 * The test fails if React complains.
 */
export function openPage(): Page {
  const container = document.body.appendChild(document.createElement('div'));
  const errors = vi.spyOn(console, 'error');
  let root: Root | undefined;
  onTestFinished(() => {
    root?.unmount();
    container.remove();
    const logged = [...errors.mock.calls];
    errors.mockRestore();
    expect(logged).toEqual([]);
  });
  return {
    canvas: within(container),
    container,
    state: () => container.querySelector<HTMLElement>('[data-state]')?.dataset.state,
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

/** A page that shows this under StrictMode. `update` renders again, as a parent would. */
export function mount(content: ReactNode): Page & { update: Page['render'] } {
  const page = openPage();
  const update = (next: ReactNode): void => page.render(<StrictMode>{next}</StrictMode>);
  update(content);
  return { ...page, update };
}
