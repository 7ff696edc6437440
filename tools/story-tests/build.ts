import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import type { Pinning } from '../../workshop/checks/check.ts';
import { explain } from '../../workshop/command.ts';
import { buildStorybook } from '../../workshop/storybook/build.ts';
import { buildWorkshop } from '../build/workshop.ts';

declare module 'vitest' {
  interface ProvidedContext {
    storybook: string;
    pinning: Pinning;
  }
}

/** Builds Storybook before the first run, and again before each one in watch mode. */
export default async function setup(project: TestProject): Promise<() => void> {
  const scratch = mkdtempSync(join(tmpdir(), 'story-tests-'));
  const folder = join(scratch, 'storybook');
  const remove = (): void => rmSync(scratch, { recursive: true, force: true });
  const build = async (): Promise<void> => {
    project.provide('storybook', folder);
    project.provide('pinning', project.vitest.snapshot.options.updateSnapshot);
    await buildWorkshop();
    await buildStorybook(process.cwd(), folder, { development: true }).catch(
      explain('Storybook did not build.'),
    );
  };
  await build().catch((error: unknown) => {
    remove();
    throw error;
  });
  // A build that fails must not end the watch. The tests then say that there is no Storybook.
  project.onTestsRerun(async (files) => {
    if (files.some((file) => file.project === project)) await build().catch(console.error);
  });
  return remove;
}
