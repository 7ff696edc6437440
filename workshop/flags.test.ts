import { expect, test } from 'vitest';
import { parseCommand } from './flags.ts';
import { checkRequest, reviewRequest } from './request.ts';

function parse(line) {
  const command = parseCommand(line.split(' '));
  const toRequest = { check: checkRequest, review: reviewRequest }[command.name];
  return toRequest ? toRequest(command.options) : command;
}

test('the released flags of the review mean what they did', () => {
  expect(parse('review --base main --only Books --only Tag --fail-on-change')).toMatchObject({
    base: { ref: 'main' },
    only: ['Books', 'Tag'],
    failOnChange: true,
    out: 'review',
  });
});

test.each(['check', 'review'])('%s takes a config folder and tags', (name) => {
  expect(
    parse(`${name} --config-dir sb --include-tag a --include-tag b --exclude-tag c`),
  ).toMatchObject({ configDir: 'sb', includeTags: ['a', 'b'], excludeTags: ['c'] });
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
