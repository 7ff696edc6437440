import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { CHECKOUT, npm } from './run.ts';

declare module 'vitest' {
  interface ProvidedContext {
    /** Outside the checkout, so that nothing in it can fall back on the checkout's packages. */
    scratch: string;
    tarball: string;
  }
}

/** Packs the working tree once, as a publisher would. */
export default async function pack(project: TestProject): Promise<() => Promise<void>> {
  const scratch = await mkdtemp(join(tmpdir(), 'component-workshop-'));
  await npm(CHECKOUT, 'pack', '--pack-destination', scratch);
  project.provide('scratch', scratch);
  project.provide('tarball', join(scratch, ...(await readdir(scratch))));
  return () => rm(scratch, { recursive: true });
}
