import type { ReactElement } from 'react';
import { Status } from '../core/Status.tsx';

export interface Notice {
  text: string;
  /** A `spoken` notice is for screen readers alone, because the rows already show it. */
  tone: 'plain' | 'busy' | 'danger' | 'spoken';
}

export function ListStatus({ text, tone }: Notice): ReactElement {
  return (
    <Status news={text}>
      {text && (
        <p
          className={tone === 'spoken' ? 'cw-visually-hidden' : 'cw-notice'}
          data-tone={tone === 'plain' ? undefined : tone}
        >
          {text}
        </p>
      )}
    </Status>
  );
}
