import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../fixtures/folders.ts';
import { storybookPackage } from '../fixtures/storybook-files.ts';
import { buildStorybook } from './build.ts';

const WRITE_INDEX = `require('fs').mkdirSync(process.argv[2]);
  require('fs').writeFileSync(process.argv[2] + '/index.json', process.env.SBCONFIG_CONFIG_DIR);`;

test.each(['{out}', '"{out}"'])(
  'a command builds into %s, even with a space in it',
  async (out) => {
    const project = folderWith({ 'write.cjs': WRITE_INDEX });
    const folder = join(folderWith(), 'a b');
    const builder = { kind: 'command', command: `node write.cjs ${out}`, configDir: 'sb' };
    await buildStorybook(project, folder, { builder });
    expect(readFileSync(join(folder, 'index.json'), 'utf8')).toBe('sb');
  },
);

test('a command that writes elsewhere is told so', async () => {
  const builder = { kind: 'command', command: 'echo {out}' };
  await expect(buildStorybook(folderWith(), join(folderWith(), 'a'), { builder })).rejects.toThrow(
    'wrote no index.json to {out}: echo {out}',
  );
});

test('the cause of a failed build is kept, however much is printed around it', async () => {
  const script = `const noise = (word) => { for (let at = 0; at < 99; at++) console.log(word, at) };
    noise('loading');
    console.log('■  Module not found:\\n│  ./missing.css\\n│  at resolve\\n│  (file://a.js:1:2)');
    noise('asset');
    process.exitCode = 1;`;
  const project = folderWith({ ...storybookPackage(script), '.storybook/main.js': '' });
  await expect(buildStorybook(project, join(project, 'out'), {})).rejects.toThrow(
    /^Module not found:\n\.\/missing\.css\n…\nasset 79\n/,
  );
});

test.each([
  ['8.6.19', 'vue3-vite', false],
  ['8.6.19', 'react-vite', true],
  ['10.0.0', 'vue3-vite', true],
])('Storybook %s with %s: --test is %s', async (version, framework, isForTests) => {
  const script = `require('fs').mkdirSync('out'); require('fs').writeFileSync('args', process.argv.join())`;
  const project = folderWith({
    ...storybookPackage(script),
    'node_modules/storybook/package.json': JSON.stringify({ bin: 'bin.cjs', version }),
    '.storybook/main.js': `export default { framework: '@storybook/${framework}' }`,
  });
  await buildStorybook(project, join(project, 'out'), {});
  expect(readFileSync(join(project, 'args'), 'utf8').includes('--test')).toBe(isForTests);
});
