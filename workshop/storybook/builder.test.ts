import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../fixtures/folders.ts';
import { storybookPackage } from '../fixtures/storybook-files.ts';
import { describeBuilder, findBuilder } from './builder.ts';

const projectWith = (folders, ...scripts) =>
  folderWith({
    ...storybookPackage(),
    ...Object.fromEntries(folders.map((folder) => [`${folder}/main.js`, ''])),
    'package.json': JSON.stringify({ scripts: { ...scripts } }),
  });

test.each([
  [['.storybook'], ['storybook dev -c .storybook', 'vitest'], '.storybook'],
  [['.storybook', 'docs'], ['storybook dev -c docs', 'storybook dev'], '.storybook'],
  [['sb'], ['storybook dev -c sb', 'vitest'], 'sb'],
  [['sb'], ['(storybook dev -c sb;echo)', 'storybook build --config-dir=./sb/&&echo'], 'sb'],
  [['my sb'], ['storybook build -o out -c "my sb"'], 'my sb'],
  [['sb', 'e2e'], ['storybook dev -c sb', 'storybook build && playwright test -c e2e'], 'sb'],
])('with the folders %j and the scripts %j, it builds %s', (folders, scripts, configDir) => {
  expect(findBuilder(projectWith(folders, ...scripts))).toEqual({ kind: 'storybook', configDir });
});

test('it does not choose between two Storybooks', () => {
  const project = projectWith(['a', 'b'], 'storybook dev -c a', 'storybook dev -c b');
  expect(() => findBuilder(project)).toThrow('several Storybooks: a, b. Choose one with');
  expect(describeBuilder(findBuilder(project, { configDir: 'b' }))).toBe(' from b.');
  expect(() => findBuilder(project, { configDir: 'c' })).toThrow('given as c');
});

test('an absolute folder becomes relative, or the base would be built from the working tree', () => {
  const project = projectWith(['sb']);
  expect(findBuilder(project, { configDir: join(project, 'sb') }).configDir).toBe('sb');
});

test('a command of the project’s own needs no folder and no package here', () => {
  expect(findBuilder(folderWith(), { build: 'nx build -o {out}' }).kind).toBe('command');
});

test('a conflict in package.json is named', () => {
  const project = folderWith({ 'package.json': '{\n<<<<<<< HEAD\n=======\n>>>>>>> main\n}' });
  expect(() => findBuilder(project)).toThrow('package.json has git conflict markers, from line 2');
});
