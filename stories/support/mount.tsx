import { within } from '@storybook/test';
import { StrictMode, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, vi } from 'vitest';
import type { Canvas } from './list-driver.ts';

export interface Mounted {
  canvas: Canvas;
  container: HTMLElement;
  /** Renders again, as a parent with new props would. */
  update(ui: ReactNode): void;
}

/** Renders under StrictMode until the test ends, and fails the test if React complains. */
export function mount(ui: ReactNode): Mounted {
  const errors = vi.spyOn(console, 'error');
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  const update = (next: ReactNode): void =>
    flushSync(() => root.render(<StrictMode>{next}</StrictMode>));
  onTestFinished(() => {
    root.unmount();
    container.remove();
    const logged = [...errors.mock.calls];
    errors.mockRestore();
    expect(logged).toEqual([]);
  });
  update(ui);
  return { canvas: within(container), container, update };
}
