import { mocked, waitFor } from '@storybook/test';
import { createElement, useEffect } from 'react';
import { createRoot } from 'react-dom/client';

export interface HeldCall<Result> {
  /** Settles the call, and returns once React has rendered whatever that caused. */
  resolve(result: Result): Promise<void>;
  reject(reason?: unknown): Promise<void>;
}

/**
 * React renders in the order it was asked, so once a fresh root has rendered, so has everything
 * before it. That lets a play assert that a reply changed nothing, with no sleep.
 */
export async function rendered(): Promise<void> {
  const root = createRoot(document.createElement('div'));
  await waitFor(
    () =>
      new Promise<void>((resolve) => {
        function Marker(): null {
          useEffect(() => resolve(), []);
          return null;
        }
        root.render(createElement(Marker));
      }),
    { timeout: 30_000 },
  );
  root.unmount();
}

/**
 * Makes the next call of a spy return a promise that the play settles by hand.
 * Later calls behave as before, so the story still works for someone who tries it out.
 */
export function holdNextCall<Result>(
  spy: (...args: never[]) => Result | Promise<Result>,
): HeldCall<Result> {
  let call: { resolve(result: Result): void; reject(reason: unknown): void } | undefined;
  mocked<(...args: never[]) => unknown>(spy).mockImplementationOnce(
    () => new Promise<Result>((resolve, reject) => (call = { resolve, reject })),
  );

  const settle = async (how: (made: NonNullable<typeof call>) => void): Promise<void> => {
    await waitFor(() => {
      if (!call) throw new Error('The held call has not been made.');
      how(call);
    });
    await rendered();
  };
  return {
    resolve: (result) => settle((made) => made.resolve(result)),
    reject: (reason = new Error('The server refused.')) => settle((made) => made.reject(reason)),
  };
}
