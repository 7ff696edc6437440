import type { ReactElement } from 'react';
import { useStorybookApi } from 'storybook/internal/manager-api';
import type { SourceLine } from '../../node.ts';

/** Storybook 8 cannot open a file, and neither can one that has been built. */
export function OpenInEditor({ file, line }: SourceLine): ReactElement | null {
  const api = useStorybookApi();
  const open: ((source: SourceLine) => unknown) | undefined = Reflect.get(api, 'openInEditor');
  if (!open || Reflect.get(globalThis, 'CONFIG_TYPE') !== 'DEVELOPMENT') return null;
  return (
    <button
      type="button"
      className="button small"
      aria-label={`Open in editor: ${file}:${line}`}
      onClick={() => open({ file, line })}
    >
      Open in editor
    </button>
  );
}
