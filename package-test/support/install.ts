import { mkdtemp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { inject } from 'vitest';
import { npm } from './run.ts';

/** Makes an empty app, installs these packages in it, and returns its folder. */
export async function appWith(...packages: string[]): Promise<string> {
  const app = await mkdtemp(join(inject('scratch'), 'app-'));
  await writeFile(join(app, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  await npm(app, 'install', '--no-audit', '--no-fund', ...packages);
  return app;
}
