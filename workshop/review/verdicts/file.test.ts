import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { formatVerdicts, readVerdicts } from './file.ts';
import { merge, opinionOn, replacing } from './verdict.ts';

// As the first release stored it.
const VERSION_1 = readFileSync('workshop/review/fixtures/verdicts-version-1.txt');
const read = (text, encoding = 'utf8') => readVerdicts(Buffer.from(text, encoding));

test('version 1 opens whole', () => {
  const { verdicts } = readVerdicts(VERSION_1);
  const opinions = [...verdicts].map(([id, given]) => [id, opinionOn(given[0].fingerprint, given)]);
  expect(Object.fromEntries(opinions)).toEqual(JSON.parse(VERSION_1).verdicts);
});

test('a file reads the same with a byte order mark and CRLF, and UTF-16 is refused', () => {
  const { verdicts } = readVerdicts(VERSION_1);
  const text = `\uFEFF${formatVerdicts(verdicts).replaceAll('\n', '\r\n')}`;
  expect(read(text).verdicts).toEqual(verdicts);
  expect(read(text, 'utf16le').problem).toContain('is not UTF-8 text');
});

test.each([
  [' ', 'is empty'],
  ['{"version":2,"verd', 'is not JSON'],
  ['<<<<<<< HEAD\n{}', 'a git conflict'],
  ['[]', 'holds no verdicts'],
  ['{"version":3,"marks":[]}', 'it is version 3'],
  ['{"version":2,"verdicts":{"a":7}}', 'verdicts › a should be a list'],
])('refuses %j', (text, cause) => {
  expect(read(text)).toEqual({ ok: false, problem: expect.stringContaining(cause) });
});

test('however three people edit and swap files, they agree, and no unread note is lost', () => {
  const person = fc.nat(2);
  const step = fc.oneof(
    fc.record({ by: person, decision: fc.constantFrom('approved', 'needs-change', null) }),
    fc.record({ by: person, from: person }),
  );
  const property = fc.property(fc.array(step, { maxLength: 20 }), (steps) => {
    const sheets = [new Map(), new Map(), new Map()];
    const standing = new Set();
    steps.forEach(({ by, from, decision }, at) => {
      if (from !== undefined) {
        sheets[by] = merge(sheets[by], read(formatVerdicts(sheets[from])).verdicts);
        return;
      }
      const earlier = sheets[by].get('a') ?? [];
      for (const { note } of earlier) standing.delete(note);
      standing.add(`note ${at}`);
      const opinion = { fingerprint: 'f', decision, note: `note ${at}` };
      sheets[by] = new Map([
        ['a', [replacing(earlier, opinion, { editor: `person ${by}`, number: at + 1 })]],
      ]);
    });
    const merged = merge(...sheets);
    expect(formatVerdicts(merge(...sheets.toReversed()))).toBe(formatVerdicts(merged));
    expect(new Set(merged.get('a')?.map(({ note }) => note))).toEqual(standing);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
