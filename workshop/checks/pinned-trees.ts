// Pinned trees are kept beside their stories file, in Vitest's snapshot format.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

const HEADER = '// Vitest Snapshot v1, https://vitest.dev/guide/snapshot.html\n';
const ENTRY = /^exports\[`(.*) 1`\] = `\n?"((?:[^\\`]|\\.)*)"\n?`;/gm;

export const pinFileOf = (storiesFile: string): string =>
  join(dirname(storiesFile), '__snapshots__', `${basename(storiesFile)}.snap`);

/** By the story's export name. */
export function readPins(file: string): Map<string, string> {
  const text = existsSync(file) ? readFileSync(file, 'utf8').replaceAll('\r\n', '\n') : '';
  const entries = [...text.matchAll(ENTRY)];
  return new Map(entries.map(([, name = '', tree = '']) => [name, tree.replace(/\\(.)/g, '$1')]));
}

export function writePins(file: string, pins: Map<string, string>): void {
  const entries = [...pins]
    .toSorted(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, tree]) => {
      const edge = tree.includes('\n') ? '\n' : '';
      return `\nexports[\`${name} 1\`] = \`${edge}"${tree.replace(/[\\`]|\$\{/g, '\\$&')}"${edge}\`;\n`;
    });
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, HEADER + entries.join(''));
}
