// Each rule's failing example must raise it, and its passing example must not.
import { mkdirSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../fixtures/folders.ts';
import { check } from '../../node.ts';
import { sourceOf } from '../model/example.ts';
import { RULES, checkOfRule } from './index.ts';

const examples = [...RULES].flatMap(([rule, { example }]) =>
  ['failing', 'passing'].map((side) => ({
    name: `${rule}-${side}`,
    rule,
    side,
    kind: example.kind,
    source: sourceOf(example, side),
  })),
);

const config = (strict) =>
  `export default ${JSON.stringify({ strict, modes: [{ name: 'light' }] })}`;

function expectEachToHold(own, findingsOf) {
  const raising = own.filter((each) => findingsOf(each).some(({ rule }) => rule === each.rule));
  const failing = own.filter(({ side }) => side === 'failing');
  expect(raising.map(({ name }) => name)).toEqual(failing.map(({ name }) => name));
}

test.each(['layout', 'focus', 'keyboard'])('the pages for the %s check', async (id) => {
  const own = examples.filter(({ kind, rule }) => kind === 'page' && checkOfRule(rule) === id);
  const files = own.map(({ name, source }) => [`${name}.html`, `<!doctype html><body>${source}`]);
  const cwd = folderWith({ ...Object.fromEntries(files), 'workshop.config.js': config(false) });
  const { stories } = await check({ cwd, pages: files.map(([file]) => file), checks: [id] });
  const findingsOf = ({ name }) => stories.find((story) => story.id === `${name}.html`).findings;
  expectEachToHold(own, findingsOf);
  // What is held up as right must not have another fault.
  const passing = own.filter(({ side }) => side === 'passing');
  expect(
    passing.flatMap((each) => findingsOf(each).map(({ message }) => [each.name, message])),
  ).toEqual([]);
});

const IMPORTS = `import React, { useEffect, useState } from 'react';
  import { expect, fn, userEvent } from '@storybook/test';
  import { viewStates } from ${JSON.stringify(resolve('workshop/index.ts'))};
  const endsIn = viewStates();`;
const SAVE_BUTTON = 'export const Example = { render: () => <button>Save</button> };';

test('the stories', async () => {
  const own = examples.filter(({ kind }) => kind !== 'page');
  const files = own.flatMap(({ name, kind, source }) => {
    const head = `${IMPORTS}\nexport default { title: '${name}' };\n`;
    if (kind === 'story') return [[`${name}.stories.jsx`, head + source]];
    if (kind === 'component') {
      const [component, story] = source.split('// Price.stories.jsx');
      return [
        [`${name}.jsx`, `import React from 'react';\n${component}`],
        [`${name}.stories.jsx`, `${head}import { Price } from './${name}.jsx';${story}`],
      ];
    }
    return [
      [`${name}.stories.jsx`, head + SAVE_BUTTON],
      ...(source === '' ? [] : [[`__snapshots__/${name}.stories.jsx.snap`, source]]),
    ];
  });
  const cwd = folderWith({
    ...Object.fromEntries(files),
    'package.json': '{ "type": "module" }',
    'workshop.config.js': config(true),
    '.storybook/main.js': `export default { framework: '@storybook/react-vite', stories: ['../*.stories.jsx'] }`,
  });
  mkdirSync(join(cwd, 'node_modules'));
  for (const name of ['storybook', '@storybook', 'react', 'react-dom', 'vite'])
    symlinkSync(resolve('node_modules', name), join(cwd, 'node_modules', name), 'junction');
  const checks = ['play', 'console', 'state', 'snapshot', 'axe', 'keyboard', 'assertions'];
  const { stories, unseen } = await check({ cwd, checks });
  expectEachToHold(own, ({ name }) => [
    ...stories.find(({ id }) => id === `${name}--example`).findings,
    ...unseen.filter(({ file }) => file === `${name}.jsx`).map(() => ({ rule: 'unseen-state' })),
  ]);
});
