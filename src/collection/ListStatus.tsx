import type { ReactElement } from 'react';
import { Notice } from '../core/Notice.tsx';
import { Status } from '../core/Status.tsx';

export interface ListNotice {
  text: string;
  /** A `spoken` notice is for screen readers alone, because the rows already show it. */
  tone?: 'busy' | 'danger' | 'spoken';
}

export function ListStatus({ text, tone }: ListNotice): ReactElement {
  const notice =
    tone === 'spoken' ? (
      <p className="cw-visually-hidden">{text}</p>
    ) : (
      <Notice tone={tone}>{text}</Notice>
    );
  return <Status changeKey={text}>{text && notice}</Status>;
}
