import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import type { SnapshotUpdate } from '../../workshop/checks/check.ts';
import { buildStorybook } from '../../workshop/storybook/build.ts';
import { messageOf } from '../../workshop/text.ts';
import { buildWorkshop } from '../build/workshop.ts';

declare module 'vitest' {
  interface ProvidedContext {
    /** When the build has ended, `outcomeFile` holds `{ error? }`. */
    build: { folder: string; outcomeFile: string };
    updateSnapshots: SnapshotUpdate;
  }
}

/** Builds Storybook while the other tests run, and again for each run in watch mode. */
export default function setup(project: TestProject): () => Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), 'story-tests-'));
  const [folder, outcomeFile] = [join(scratch, 'storybook'), join(scratch, 'outcome.json')];
  const stopping = new AbortController();

  const build = async (): Promise<void> => {
    rmSync(outcomeFile, { force: true });
    project.provide('build', { folder, outcomeFile });
    project.provide('updateSnapshots', project.vitest.snapshot.options.updateSnapshot);
    const options = { development: true, signal: stopping.signal };
    const error = await buildWorkshop()
      .then(() => buildStorybook(process.cwd(), folder, options))
      .catch(messageOf);
    writeFileSync(outcomeFile, JSON.stringify({ error }));
  };
  let building = build();
  project.onTestsRerun(async (files) => {
    if (!files.some((file) => file.project === project)) return;
    await building;
    building = build();
  });
  return async () => {
    stopping.abort();
    await building;
    rmSync(scratch, { recursive: true, force: true });
  };
}
