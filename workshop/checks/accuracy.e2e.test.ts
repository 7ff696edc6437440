import { expect, test } from 'vitest';
import { builtFixtures } from '../fixtures/build.ts';
import { readJson, workshop } from '../fixtures/command.ts';
import { folderWith } from '../fixtures/folders.ts';
import { RULES } from './rules.ts';

const storybook = builtFixtures('correct', 'faulty');
const faultsOf = ({ tags }) => tags.filter((tag) => !['dev', 'test'].includes(tag));

/** For each story, the rules that raised an error and the rules that should have. */
async function errorsIn(title) {
  const project = folderWith();
  await workshop(project, ['check', '--storybook', storybook, '--only', title]);
  const { stories } = readJson(project, 'check-report/report.json');
  const { entries } = readJson(storybook, 'index.json');
  const errors = ({ findings }) => findings.filter(({ severity }) => severity === 'error');
  return {
    findings: stories.flatMap(errors),
    keyboardFindings: stories.flatMap(({ id, findings }) =>
      findings
        .filter(({ check, rule }) => check === 'keyboard' && rule !== 'not-checked')
        .map(({ rule }) => [id, rule]),
    ),
    partlyChecked: stories.filter(({ notChecked }) => notChecked.length > 0).map(({ id }) => id),
    found: stories.map((story) => [story.id, ...new Set(errors(story).map(({ rule }) => rule))]),
    expected: Object.values(entries)
      .filter((story) => story.title.startsWith(title))
      .map((story) => [story.id, ...faultsOf(story)]),
  };
}

test('correct widgets raise no error, and no doubt about their keys', async () => {
  const { found, expected, keyboardFindings, partlyChecked } = await errorsIn('Correct');
  expect(found).toEqual(expected);
  expect(keyboardFindings).toEqual([]);
  // Not checking would be an easy way to raise no error.
  expect(partlyChecked).toEqual([
    'correct-base-ui--toolbar',
    'correct-react-aria--table',
    'correct-react-aria--toolbar',
  ]);
});

test('each fault is found by its own rule and by no other, with a picture and the keys', async () => {
  const { found, expected, findings } = await errorsIn('Faulty');
  expect(found).toEqual(expected);
  expect(findings.filter(({ picture }) => picture?.marks.length !== 1)).toEqual([]);
  expect(findings.filter(({ check, steps }) => check === 'keyboard' && !steps)).toEqual([]);
});

test('every rule that presses or measures has a faulty story', () => {
  const tried = Object.values(readJson(storybook, 'index.json').entries).flatMap(faultsOf);
  const untried = Object.entries(RULES)
    .filter(
      ([id, { check }]) => ['keyboard', 'focus', 'layout'].includes(check) && !tried.includes(id),
    )
    .filter(([, { finds }]) => !finds.endsWith('A note.'));
  expect(untried.map(([id]) => id)).toEqual([]);
});
