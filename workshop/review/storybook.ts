import { mkdir, readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { command } from './command.ts';
import type { StoryName } from './model.ts';

/** Builds the Storybook of `project` into `folder`, without its docs pages. */
export async function buildStorybook(
  project: string,
  folder: string,
  signal: AbortSignal,
): Promise<void> {
  const manifest = createRequire(join(project, 'package.json')).resolve('storybook/package.json');
  // Its place differs between major versions, and a base may be on another one.
  const { bin }: { bin: string | { storybook: string } } = JSON.parse(
    await readFile(manifest, 'utf8'),
  );
  const program = join(dirname(manifest), typeof bin === 'string' ? bin : bin.storybook);
  // Two builds may run at once on one node_modules, so each gets scratch space of its own.
  const scratch = `${folder}-scratch`;
  await mkdir(scratch, { recursive: true });
  await command(process.execPath, [program, 'build', '--test', '--quiet', '-o', folder], {
    cwd: project,
    env: { CACHE_DIR: scratch, TMPDIR: scratch, NODE_ENV: 'production', CI: 'true' },
    signal,
  });
}

interface Index {
  entries: Record<string, { type: string; id: string; title: string; name: string }>;
}

export async function readStories(folder: string): Promise<StoryName[]> {
  const { entries }: Index = JSON.parse(await readFile(join(folder, 'index.json'), 'utf8'));
  return Object.values(entries)
    .filter(({ type }) => type === 'story')
    .map(({ id, title, name }) => ({
      storyId: id,
      component: title.replace(/^Components\//, ''),
      story: name,
    }));
}
