import { readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { checkRequest } from '../check/options.ts';
import { uniqueBy } from '../lib/group-by.ts';
import { reviewRequest } from '../review/options.ts';
import { readCommandLine, COMMANDS, flagsOf } from './flags.ts';

function parse(line) {
  const command = readCommandLine(line.split(' '));
  const toRequest = { check: checkRequest, review: reviewRequest }[command.name];
  return toRequest ? toRequest(command.options) : command;
}

test('the released flags of the review mean what they did', () => {
  expect(parse('review --base main --only Books --only Tag --fail-on-change')).toMatchObject({
    base: 'main',
    only: ['Books', 'Tag'],
    failOnChange: true,
    out: 'review',
  });
});

test.each(['check', 'review'])('%s takes a config folder and tags', (name) => {
  expect(
    parse(`${name} --config-dir sb --include-tag a --include-tag b --exclude-tag c`),
  ).toMatchObject({ configDir: 'sb', includeTag: ['a', 'b'], excludeTag: ['c'] });
});

test('checks run in their own order, whatever order they are named in', () => {
  expect(parse('check --checks axe,play --shard 2/3')).toMatchObject({
    checks: ['play', 'axe'],
    shard: { index: 2, total: 3 },
    out: 'check-report',
  });
});

test.each([
  ['chekc', 'There is no command "chekc"'],
  ['check --base main', "Unknown option '--base'"],
  ['check --checks play,ax', 'There is no check "ax"'],
  ['check --browser safari', 'There is no browser "safari"'],
  ['check --shard 0/2', '--shard is "0/2"'],
  ['check --shard 3/2', '--shard is "3/2"'],
  ['check --only=', '--only is empty'],
  ['review --fail-on-change', '--fail-on-change needs --base'],
  ['review --verdicts v.json', '--verdicts needs --base'],
  ['review --base a --base-storybook b', 'not both'],
  ['check --config-dir sb --storybook built', 'build nothing'],
  ['review --config-dir sb --storybook built', 'builds nothing'],
  ['check --update-snapshots --checks axe', 'needs the snapshot check'],
  ['check --headed --browser firefox', '--headed opens a Chromium'],
  ['merge a b', 'with --out'],
])('refuses "%s"', (line, cause) => {
  expect(() => parse(line)).toThrow(cause);
});

test.each(['check', 'review', 'merge'])('%s has help of its own', (name) => {
  expect(parse(`${name} --help`).text).toContain(`component-workshop ${name}`);
});

test('the manual lists every option', async () => {
  const tables = { check: COMMANDS.check.options, review: COMMANDS.review.options };
  const rows = Object.entries(tables).flatMap(([command, table]) =>
    Object.entries(table).map(([name, option]) => ({ command, name, option })),
  );
  const lines = uniqueBy(rows, ({ option }) => option.help).map(({ command, name, option }) => {
    const isShared = rows.filter((each) => each.option === option).length > 1;
    const [flag] = flagsOf({ [name]: option });
    const cells = [
      flag && `\`${flag.usage}\``,
      name !== 'withDeps' && `\`${name}\``,
      isShared ? 'both' : command,
    ];
    return `| ${cells.map((cell) => cell || '').join(' | ')} | ${flag?.help ?? option.help}. |`;
  });
  const table = ['| Flag | In Node | For | Meaning |', '| - | - | - | - |', ...lines].join('\n');
  const page = readFileSync('docs/config.md', 'utf8').replace(/^\| Flag .*?\n\n/ms, `${table}\n\n`);
  const style = await resolveConfig('docs/config.md');
  await expect(await format(page, { ...style, parser: 'markdown' })).toMatchFileSnapshot(
    '../../docs/config.md',
  );
});
