import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { decodeText } from '../../lib/parse.ts';
import { formatVerdicts, parseVerdicts } from './file.ts';
import { merge } from './merge.ts';
import { opinionOn } from './verdict.ts';

// As the first release stored it.
const VERSION_1 = readFileSync('workshop/review/fixtures/verdicts-version-1.txt', 'utf8');
const read = (text) => parseVerdicts(decodeText(Buffer.from(text), 'a.json'), 'a.json');

test('version 1 opens whole', () => {
  const opinions = [...read(VERSION_1)].map(([id, given]) => [
    id,
    opinionOn(given[0].fingerprint, given),
  ]);
  expect(Object.fromEntries(opinions)).toEqual(JSON.parse(VERSION_1).verdicts);
});

test('version 2 opens whole, with verdicts that two people gave unaware of each other', () => {
  const given = [
    { fingerprint: 'f', decision: 'approved', note: 'Good.', resolved: 'Pale.', edits: { a: 2 } },
    {
      fingerprint: 'e',
      decision: 'needs-change',
      note: 'Dim.',
      resolved: 'Wide.',
      edits: { b: 1 },
    },
  ];
  const verdicts = read(JSON.stringify({ version: 2, verdicts: { tag: given } }));
  expect(verdicts.get('tag')).toEqual(given);
  expect(opinionOn('f', merge(verdicts, verdicts).get('tag'))).toEqual({
    fingerprint: 'e',
    decision: 'needs-change',
    note: 'Good.\n\nDim.',
    resolved: 'Pale.\n\nWide.',
  });
});

test('a file reads the same with a byte order mark and CRLF', () => {
  const verdicts = read(VERSION_1);
  expect(read(`\uFEFF${formatVerdicts(verdicts).replaceAll('\n', '\r\n')}`)).toEqual(verdicts);
});

test.each([
  [' ', 'is empty'],
  ['{"version":2,"verd', 'is not JSON'],
  ['<<<<<<< HEAD\n{}', 'git conflict'],
  ['[]', 'holds no verdicts'],
  ['{"version":3,"marks":[]}', 'it is version 3'],
  ['{"version":2,"verdicts":{"a":7}}', 'verdicts › a should be a list'],
])('refuses %j', (text, cause) => {
  expect(() => read(text)).toThrow(new RegExp(`^a\\.json .*${cause}`));
});
