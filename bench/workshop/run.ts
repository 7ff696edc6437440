import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildWorkshop } from '../../tools/build/workshop.ts';
import { launchOptions } from '../../workshop/browser/launch-options.ts';
import { save } from '../../workshop/files.ts';
import { withScratch } from '../../workshop/run.ts';
import { buildStorybook } from '../../workshop/storybook/build.ts';
import { openSource } from '../../workshop/storybook/source.ts';
import { median, table, type Figures } from '../table.ts';
import { addonTable } from './addon.ts';
import { sheetTable } from './sheet.ts';
import { timed, type Cost } from './timed.ts';
import { installBrowserIfMissing } from '../../tools/testing/install-browser.ts';

await installBrowserIfMissing();

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '3' } },
});
const isChosen = (suite: string): boolean =>
  positionals.length === 0 || positionals.includes(suite);

const HERE = import.meta.dirname;
const PROJECT = join(HERE, '../..');
const ONE_MODE = 'export default { modes: [{ name: "default" }] }';

function check(cwd: string, storybook: string, stories: number, ...args: string[]): Promise<Cost> {
  const cli = join(PROJECT, 'dist/workshop/cli.js');
  return timed(cwd, [cli, 'check', '--storybook', storybook, ...args], `${stories} passed`);
}

/** This project's stories, built once for both. */
async function againstTestRunner(scratch: string): Promise<string> {
  const storybook = join(scratch, 'storybook');
  await buildStorybook(PROJECT, storybook, {});
  const { stories, close } = await openSource(storybook);
  const url = new URL(stories[0]?.url ?? '').origin;
  const runner = join(HERE, 'node_modules/@storybook/test-runner/dist/test-storybook.js');
  const contenders: Record<string, () => Promise<Cost>> = {
    'test runner': () =>
      timed(
        HERE,
        [runner, '--url', url, '--index-json', '--maxWorkers=2', '-c', join(PROJECT, '.storybook')],
        `${stories.length} passed`,
        { LAUNCH_OPTIONS: JSON.stringify(launchOptions()) },
      ),
    'Play and axe, one mode (s)': () =>
      check(join(scratch, 'one-mode'), url, stories.length, '--checks', 'play,axe'),
    'Every check, default modes (s)': () => check(scratch, url, stories.length),
  };
  const samples = Object.entries(contenders).map(([name, run]) => ({
    name,
    run,
    seconds: [] as number[],
  }));
  // Interleaved, so that a slow spell of the machine falls on all of them alike.
  for (let round = 0; round < Number(values.runs); round++)
    for (const { run, seconds } of samples) seconds.push((await run()).seconds);
  close();
  const [peer, ...ours] = samples;
  const rows = ours.map(({ name, seconds }): [string, Figures] => [
    name,
    { check: median(seconds), 'test runner': median(peer?.seconds ?? []) },
  ]);
  return `${stories.length} stories\n\n${table(['check', 'test runner'], ['test runner'], rows)}`;
}

/** Made-up stories, ten to a file. */
async function checkMadeUp(project: string, count: number): Promise<Cost> {
  const story = (_: unknown, at: number): string =>
    `export const Story${at} = { render: () => createElement('button', null, 'Button ${at}') };`;
  for (let file = 0; file < count / 10; file++) {
    const head = `import { createElement } from 'react'; export default { title: 'Part${file}' };`;
    save(project, `${file}.stories.js`, [head, ...Array.from({ length: 10 }, story)].join('\n'));
  }
  const main = { framework: '@storybook/react-vite', stories: ['../*.stories.js'] };
  save(project, '.storybook/main.js', `export default ${JSON.stringify(main)}`);
  save(project, 'package.json', '{ "type": "module" }');
  save(project, 'workshop.config.js', ONE_MODE);
  symlinkSync(join(PROJECT, 'node_modules'), join(project, 'node_modules'), 'junction');
  await buildStorybook(project, join(project, 'built'), {});
  return check(project, 'built', count, '--checks', 'play,axe');
}

async function atTenTimesTheStories(scratch: string): Promise<string> {
  const few = await checkMadeUp(join(scratch, 'few'), 80);
  const many = await checkMadeUp(join(scratch, 'many'), 800);
  const row = (name: string, of: keyof Cost): [string, Figures] => [
    name,
    { '800 stories': many[of], '80 stories': few[of] },
  ];
  return table(
    ['800 stories', '80 stories'],
    ['80 stories'],
    [row('Time (s)', 'seconds'), row('Peak memory (MB)', 'megabytes')],
  );
}

await buildWorkshop();
await withScratch(async (scratch) => {
  save(scratch, 'one-mode/workshop.config.js', ONE_MODE);
  const suites = {
    check: againstTestRunner,
    growth: atTenTimesTheStories,
    sheet: sheetTable,
    addon: addonTable,
  };
  for (const [name, suite] of Object.entries(suites))
    if (isChosen(name)) console.log(`\nworkshop: ${name}\n\n${await suite(scratch)}`);
});
