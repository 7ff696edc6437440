import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { scaffold } from './scaffold.ts';

let root;
const read = (path) => readFileSync(join(root, path), 'utf8');
const everything = () => [
  readdirSync(root, { recursive: true }),
  read('src/index.ts'),
  read('src/styles/index.css'),
];

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'scaffold-'));
  for (const folder of ['src/styles', 'src/date-picker', 'stories']) {
    mkdirSync(join(root, folder), { recursive: true });
  }
  writeFileSync(join(root, 'src/index.ts'), "export type { Day, WeekProps } from './day.ts';\n");
  writeFileSync(join(root, 'src/styles/index.css'), '.cw-button {}\n');
  return () => rmSync(root, { recursive: true });
});

test.each([
  ['StatusBadge', 'status-badge'],
  ['URLField2', 'url-field2'],
])('%s is written to %s, and exported with its styles', async (name, folder) => {
  expect(await scaffold(root, [name])).toContain(`stories/${folder}/${name}.stories.tsx`);
  expect(read(`src/${folder}/${name}.tsx`)).toContain(`export const ${name} =`);
  expect(read('src/index.ts')).toContain(`export * from './${folder}/index.ts';`);
  expect(read('src/styles/index.css')).toContain(`@import '../${folder}/${folder}.css';`);
});

test.each([
  [[], 'Give one name'],
  [['Status', 'Badge'], 'Give one name'],
  [['status-badge'], '"status-badge" is not a PascalCase name'],
  [['../Badge'], 'not a PascalCase name'],
  [['Datepicker'], 'src/date-picker exists'],
  [['Day'], 'already exports Day'],
  [['Week'], 'already exports WeekProps'],
  [['Button'], 'the class cw-button is in use'],
  [['Meta'], 'use that name for something else'],
])('%j is refused, and nothing is written', async (words, message) => {
  const before = everything();
  await expect(scaffold(root, words)).rejects.toThrow(message);
  expect(everything()).toEqual(before);
});

// Components that version 0.1.0 wrote are in other people's folders, and import these.
test.each([
  ['src/core/assert-never.ts', 'assertNever'],
  ['src/core/messages.ts', 'withDefaults'],
  ['src/core/root-props.ts', 'classNames'],
  ['src/core/root-props.ts', 'RootProps'],
  ['workshop/contract/view-states.ts', 'viewStates'],
  ['workshop/contract/view-states.ts', 'EveryStateHasAStory'],
  ['workshop/contract/key-table.ts', 'KeyTable'],
])('%s still exports %s', (path, name) => {
  expect(readFileSync(path, 'utf8')).toMatch(new RegExp(`^export \\w+ ${name}\\b`, 'm'));
});
