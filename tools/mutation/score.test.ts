import { expect, test } from 'vitest';
import { ENDLESS_LOOP, score } from './score.ts';

const reportOf = (...mutants) => ({ files: { 'a.ts': { mutants } } });

test('a timeout is a kill only when the mutant ran in an endless loop', () => {
  const report = reportOf(
    { status: 'Killed' },
    { status: 'Timeout', statusReason: ENDLESS_LOOP },
    { status: 'Timeout' },
    { status: 'Timeout' },
  );
  expect(score([report])).toEqual({ killed: 1, loops: 1, unfinished: 2, all: 4, percent: 50 });
});

test('survivors and unreached mutants of every folder count against a score that rounds down', () => {
  const killed = Array(4).fill({ status: 'Killed' });
  const reports = [reportOf(...killed, { status: 'Survived' }), reportOf({ status: 'NoCoverage' })];
  expect(score(reports).percent).toBe(66.6);
});
