import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { installBrowserIfMissing } from '../testing/install-browser.ts';
import { buildWorkshop } from './workshop.ts';

export async function setup(project: TestProject): Promise<() => void> {
  await installBrowserIfMissing();
  await buildWorkshop();
  const scratch = mkdtempSync(join(tmpdir(), 'workshop-fixtures-'));
  project.provide('sharedScratch', scratch);
  return () => rmSync(scratch, { recursive: true, force: true });
}
