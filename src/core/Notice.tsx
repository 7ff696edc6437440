import type { ReactElement, ReactNode } from 'react';

export type Tone = 'busy' | 'success' | 'warning' | 'danger';

/** The text has a box of its own, since Firefox gives a bare flex item the page's direction. */
export function Notice({ tone, children }: { tone?: Tone; children: ReactNode }): ReactElement {
  return (
    <p className="cw-notice" data-tone={tone}>
      <span>{children}</span>
    </p>
  );
}
