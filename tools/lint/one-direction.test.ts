import { Linter } from 'eslint';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import { folderWith } from '../../workshop/fixtures/folders.ts';
import { oneDirection } from './one-direction.js';

function messagesOf(file, files) {
  const cwd = folderWith(files);
  const config = {
    files: ['**/*.ts'],
    languageOptions: { parser: tseslint.parser },
    plugins: { local: { rules: { oneDirection } } },
    rules: { 'local/oneDirection': ['error', { app: ['*', 'left right', 'lib'] }] },
  };
  const path = join(cwd, file);
  return new Linter({ cwd })
    .verify(readFileSync(path, 'utf8'), config, path)
    .map(({ message }) => message);
}

test.each([
  ['app/left/a.ts', '../lib/b.ts', []],
  ['app/a.ts', './left/b.ts', []],
  ['app/lib/a.ts', '../left/b.ts', ['lib may not import left']],
  ['app/left/a.ts', '../right/b.ts', ['left may not import right']],
  ['app/left/a.ts', '../b.ts', ['left may not import *']],
  ['app/new/a.ts', '../lib/b.ts', ['new may not import lib']],
])('%s importing %s', (file, target, faults) => {
  const messages = messagesOf(file, { [file]: `import type { B } from '${target}';` });
  expect(messages).toEqual(faults.map((fault) => expect.stringContaining(fault)));
});

test('a cycle of types is refused', () => {
  const messages = messagesOf('app/a.ts', {
    'app/a.ts': "import type { B } from './b.ts';",
    'app/b.ts': "export type { A as B } from './a.ts';",
  });
  expect(messages).toEqual(['This import leads back here: app/b.ts → app/a.ts.']);
});
