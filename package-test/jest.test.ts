import { cp, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { appWith } from './support/install.ts';
import { npm } from './support/run.ts';

test('Jest loads it with no configuration, in Node and in jsdom', async () => {
  const testing = ['@testing-library/react@16', '@testing-library/dom@10'];
  const app = await appWith(inject('tarball'), 'jest@30', 'jest-environment-jsdom@30', ...testing);
  await cp(join(import.meta.dirname, 'jest'), app, { recursive: true });
  await npm(app, 'exec', '--no', '--', 'jest', '--json', '--outputFile=result.json');
  const result = JSON.parse(await readFile(join(app, 'result.json'), 'utf8'));
  expect(result).toMatchObject({ success: true, numPassedTestSuites: 2 });
});
