import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { TestProject } from 'vitest/node';
import { buildWorkshop } from '../build/workshop.ts';

declare module 'vitest' {
  interface ProvidedContext {
    /** When the build has ended, `outcomeFile` holds `{ error? }`. */
    build: { folder: string; outcomeFile: string };
    updateSnapshots: 'all' | 'new' | 'none';
  }
}

/** A development build keeps React's warnings, which the console check listens for. */
async function buildStorybook(folder: string, cache: string, signal: AbortSignal): Promise<void> {
  const args = ['node_modules/storybook/bin/index.cjs', 'build', '--test', '--quiet', '-o', folder];
  const env = { ...process.env, CI: 'true', NODE_ENV: 'development', CACHE_DIR: cache };
  await promisify(execFile)(process.execPath, args, { env, signal, maxBuffer: Infinity }).catch(
    ({ stdout, message }: { stdout: string; message: string }) => {
      throw new Error(`${stdout}\n${message}`);
    },
  );
}

/** Builds Storybook while the other tests run, and again for each run in watch mode. */
export default function setup(project: TestProject): () => Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), 'story-tests-'));
  const folder = join(scratch, 'storybook');
  const outcomeFile = join(scratch, 'outcome.json');
  const stopping = new AbortController();

  const build = async (): Promise<void> => {
    rmSync(outcomeFile, { force: true });
    project.provide('build', { folder, outcomeFile });
    project.provide('updateSnapshots', project.vitest.snapshot.options.updateSnapshot);
    const error = await buildWorkshop()
      .then(() => buildStorybook(folder, scratch, stopping.signal))
      .catch(String);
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
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  };
}
