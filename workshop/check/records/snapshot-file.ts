// Accessibility snapshots are kept beside their stories file, in Vitest's snapshot format.
// Storybook's test runner keeps its own in a file of the same name, and those are left as they are.
import { existsSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { Story } from '../../contract/story.ts';
import { save, readText } from '../../lib/files.ts';
import { groupBy } from '../../lib/group-by.ts';
import { withLock } from '../../lib/lock.ts';
import { assertNoConflict } from '../../lib/parse.ts';
import { exportNameOf, storyExportedAs } from '../../storybook/stories.ts';
import type { StoryResult } from '../model/story-result.ts';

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

/** What is left of a sound file, once its own entries are taken out: comments, and others' entries. */
const OTHERS = /^\s*(\/\/.*|exports\[`(?![^\s`]* 1`)(?:[^\\`]|\\.)*`\] = `(?:[^\\`]|\\[^])*`;)/gm;

function read(path: string): SnapshotFile {
  const text = existsSync(path) ? readText(path).replaceAll('\r\n', '\n') : HEADER;
  assertNoConflict(text, path);
  const entries = [...text.matchAll(OWN_ENTRY)];
  const rest = text.replace(OWN_ENTRY, '');
  const [stray] = rest.replace(OTHERS, '').trim().split('\n');
  if (stray || text.trim() === '') {
    const where = stray ? `from ${JSON.stringify(stray.slice(0, 60))}` : 'as it is empty';
    throw new Error(
      `${path} cannot be read as snapshots, ${where}. Restore it, or delete it and run with --update-snapshots.`,
    );
  }
  return {
    trees: new Map(entries.map(([, name = '', tree = '']) => [name, tree.replace(/\\(.)/g, '$1')])),
    rest,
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

const nameIn = ({ trees }: SnapshotFile, story: Story, siblings: Story[]): string =>
  [...trees.keys()].find((name) => storyExportedAs(name, siblings)?.id === story.id) ??
  exportNameOf(story);

/** Throws for a file that cannot be read. `siblings` are all the stories of its file. */
export function readSnapshot(project: string, story: Story, siblings: Story[]): string | undefined {
  if (story.file === null) return undefined;
  const file = read(pathOf(project, story.file));
  return file.trees.get(nameIn(file, story, siblings));
}

/** A file that gets a snapshot for every story that it has loses those of stories that are gone. */
function update(path: string, siblings: Story[], trees: Map<string, string>): boolean {
  const file = read(path);
  const before = textOf(file);
  if (siblings.every(({ id, isSkipped }) => isSkipped || trees.has(id))) {
    for (const name of file.trees.keys())
      if (!storyExportedAs(name, siblings)) file.trees.delete(name);
  }
  for (const story of siblings) {
    const tree = trees.get(story.id);
    if (tree !== undefined) file.trees.set(nameIn(file, story, siblings), tree);
  }
  if (textOf(file) === before) return false;
  save(dirname(path), basename(path), textOf(file));
  return true;
}

export async function saveSnapshots(
  project: string,
  stories: Story[],
  results: Pick<StoryResult, 'id' | 'snapshot'>[],
  onWritten: (path: string) => void,
): Promise<void> {
  const trees = new Map(
    results.flatMap(({ id, snapshot }) => (snapshot === undefined ? [] : [[id, snapshot]])),
  );
  for (const [storiesFile, siblings] of groupBy(stories, ({ file }) => file ?? '')) {
    if (!siblings.some(({ id }) => trees.has(id))) continue;
    const path = pathOf(project, storiesFile);
    if (await withLock(path, () => update(path, siblings, trees))) onWritten(path);
  }
}
