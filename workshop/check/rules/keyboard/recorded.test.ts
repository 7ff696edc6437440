// The keyboard rules, on the steps that a browser took in the fixtures.
import { expect, test } from 'vitest';
import { audit } from '../../../fixtures/audit.ts';
import { readRecordings, recordedDriver } from '../../../fixtures/recording.ts';
import { describePath } from '../../../session/input.ts';
import { keyboardAudit } from './index.ts';

const recordings = readRecordings();
const ruleIds = keyboardAudit.rules.map(({ id }) => id);
const auditOf = (id) => audit(recordedDriver(recordings.find((each) => each.id === id)));

test.each(recordings.map(({ id, tags }) => [id, tags]))('%s', async (id, tags) => {
  const { errors, notes } = await auditOf(id);
  const raised = [...new Set(errors.map(({ rule }) => rule.id))];
  expect(raised).toEqual(tags.filter((tag) => ruleIds.includes(tag)));
  if (id.startsWith('correct')) expect(notes).toEqual([]);
});

test('every rule that can be an error has a recording with its fault', () => {
  const tags = recordings.flatMap((each) => each.tags);
  expect(keyboardAudit.rules.filter(({ id, level }) => !level && !tags.includes(id))).toEqual([]);
});

test.each([
  ['next-goes-on-the-last-page', ['Focus <button> "Next"', 'Enter', 'Enter']],
  ['dropdown-with-no-roles', ['Focus <button> "Size"', 'Enter', 'Click <span> "Small"']],
  ['enter-presses-clear', ['Focus <input> "Word"', 'a', 'Enter']],
])('the steps of %s are the whole way to its fault', async (name, steps) => {
  const { errors } = await auditOf(`faulty-laws--${name}`);
  expect(describePath(errors[0].path)).toEqual(steps);
});
