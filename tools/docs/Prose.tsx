import { Markdown } from '@storybook/blocks';
import type { ReactElement } from 'react';

const options = { forceBlock: true, overrides: { code: 'code' } } as const;

/** A JSDoc comment, whose lines are broken for the editor and not for the reader. */
export function Prose({ children }: { children: string | undefined }): ReactElement | null {
  return children ? <Markdown options={options}>{children}</Markdown> : null;
}
