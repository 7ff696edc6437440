import type { ReactElement } from 'react';
import type { StyleSource } from '../../../contract/style-source.ts';
import { styleParts } from '../wording.ts';

export function StyleText({ source }: { source: StyleSource }): ReactElement {
  const [first, link, second] = styleParts(source);
  return (
    <>
      <code className="origin">{first}</code>
      {second && (
        <span className="muted">
          {link}
          <code>{second}</code>
        </span>
      )}
    </>
  );
}
