// What a story is made from, which decides where its pictures cannot.
import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { relative, sep } from 'node:path';
import type { Story } from '../contract/story.ts';
import { isFile } from '../lib/files.ts';
import { hashOf } from '../lib/hash.ts';
import { once } from '../lib/promises.ts';
import { isUrl } from '../lib/text.ts';
import { realPath } from '../run/changed/module-graph.ts';
import type { ChosenStories, Run } from '../run/command.ts';
import type { ReviewRequest } from './options.ts';
import type { Sources } from './pictures/compare.ts';

function ofEdits(project: string, files: string[], build: () => string): Sources {
  const edits = files.map((file) => [
    relative(project, file).replaceAll(sep, '/'),
    // What is there and is no file is a submodule.
    isFile(file) ? hashOf(readFileSync(file)) : existsSync(file) && build(),
  ]);
  return { areAsInBase: files.length === 0, fingerprint: hashOf(edits.join()) };
}

async function ofBuild(
  run: Run,
  { storybook, baseStorybook }: ReviewRequest,
  build: string,
): Promise<Sources> {
  // Nothing tells what a dev server will serve next, so no verdict outlasts this run's sheet.
  if (storybook !== undefined && isUrl(storybook) && (await run.open(storybook)).isDevServer)
    return { areAsInBase: false, fingerprint: randomUUID() };
  // A site's fingerprint leaves out its static files.
  const isFolder = baseStorybook !== undefined && !isUrl(baseStorybook);
  const areAsInBase = isFolder && (await run.open(baseStorybook)).fingerprint() === build;
  return { areAsInBase, fingerprint: build };
}

/** Against a commit, they are the edits that can reach the story. Otherwise they are the whole build. */
export function sourcesIn(
  run: Run,
  options: ReviewRequest,
  { build, editsReaching }: ChosenStories,
): (story: Story) => Promise<Sources> {
  if (options.base === undefined || !editsReaching)
    return once(() => ofBuild(run, options, build()));
  return async (story) => ofEdits(realPath(run.project), await editsReaching(story), build);
}
