// Accessibility snapshots are kept beside their stories file, in Vitest's snapshot format.
// Storybook's test runner keeps its own in a file of the same name, and those are left as they are.
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { save } from '../files.ts';
import { groupBy } from '../group-by.ts';
import { exportNameOf, isExportedAs, type Story } from '../storybook/stories.ts';
import { assertNoConflict } from '../text.ts';
import type { StoryResult } from './story-result.ts';

const HEADER = '// Vitest Snapshot v1, https://vitest.dev/guide/snapshot.html\n';
/** The test runner's names have spaces, and its values no quotes. */
const OWN_ENTRY = /\n?^exports\[`([^\s`]*) 1`\] = `\n?"((?:[^\\`]|\\.)*)"\n?`;\n?/gm;

interface SnapshotFile {
  /** By the story's export name. */
  trees: Map<string, string>;
  /** The header, and whatever other tools wrote. */
  rest: string;
}

function pathOf(project: string, storiesFile: string): string {
  return resolve(project, dirname(storiesFile), '__snapshots__', `${basename(storiesFile)}.snap`);
}

function read(path: string): SnapshotFile {
  const text = existsSync(path) ? readFileSync(path, 'utf8').replaceAll('\r\n', '\n') : HEADER;
  assertNoConflict(text, path);
  const entries = [...text.matchAll(OWN_ENTRY)];
  return {
    trees: new Map(entries.map(([, name = '', tree = '']) => [name, tree.replace(/\\(.)/g, '$1')])),
    rest: text.replace(OWN_ENTRY, ''),
  };
}

function textOf({ trees, rest }: SnapshotFile): string {
  const entries = [...trees]
    .toSorted(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, tree]) => {
      const edge = tree.includes('\n') ? '\n' : '';
      return `\nexports[\`${name} 1\`] = \`${edge}"${tree.replace(/[\\`]|\$\{/g, '\\$&')}"${edge}\`;\n`;
    });
  return `${rest.trimEnd()}\n${entries.join('')}`;
}

const nameIn = ({ trees }: SnapshotFile, story: Story): string =>
  [...trees.keys()].find((name) => isExportedAs(story, name)) ?? exportNameOf(story);

/** Throws for a file that cannot be read. */
export function readSnapshot(project: string, story: Story): string | undefined {
  if (story.file === null) return undefined;
  const file = read(pathOf(project, story.file));
  return file.trees.get(nameIn(file, story));
}

/**
 * Writes the new snapshots. Where a file gets one for
 * every story that it has, it loses those of stories that are gone.
 */
export function saveSnapshots(
  project: string,
  stories: Story[],
  results: Pick<StoryResult, 'id' | 'snapshot'>[],
  onWritten?: (path: string) => void,
): void {
  const trees = new Map(
    results.flatMap(({ id, snapshot }) => (snapshot === undefined ? [] : [[id, snapshot]])),
  );
  for (const [storiesFile, siblings] of groupBy(stories, ({ file }) => file ?? '')) {
    if (!siblings.some(({ id }) => trees.has(id))) continue;
    const path = pathOf(project, storiesFile);
    const file = read(path);
    const before = textOf(file);
    if (siblings.every(({ id, isSkipped }) => isSkipped || trees.has(id))) {
      for (const name of file.trees.keys())
        if (!siblings.some((story) => isExportedAs(story, name))) file.trees.delete(name);
    }
    for (const story of siblings) {
      const tree = trees.get(story.id);
      if (tree !== undefined) file.trees.set(nameIn(file, story), tree);
    }
    if (textOf(file) === before) continue;
    save(dirname(path), basename(path), textOf(file));
    onWritten?.(path);
  }
}
