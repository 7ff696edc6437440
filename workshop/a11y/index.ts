// A Storybook addon: `addons: ['@storybook/addon-a11y', 'component-workshop/a11y']`.
import { fileURLToPath } from 'node:url';

type Entry = string | { bare: string; absolute: string };

export function previewAnnotations(entries: Entry[] = []): Entry[] {
  const path = fileURLToPath(new URL('./preview.js', import.meta.url)).replaceAll('\\', '/');
  // Storybook 8 would turn a plain path into a deep import, which this package does not export.
  return [...entries, { bare: path, absolute: path }];
}
