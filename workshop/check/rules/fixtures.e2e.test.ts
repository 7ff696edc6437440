// A test for each story in fixtures/correct and fixtures/faulty, under the story's id.
import { describe, expect, test } from 'vitest';
import { builtFixtures } from '../../fixtures/build.ts';
import { testEachStory, storiesBuiltIn } from '../../fixtures/story-tests.ts';
import { errorsAsText } from '../report/grouped.ts';
import { RULES, checkOfRule } from './index.ts';

const [correct, faulty] = await Promise.all(['correct', 'faulty'].map(builtFixtures));
const faultsOf = ({ tags }) => tags.filter((tag) => !['dev', 'test'].includes(tag));
const errorsOf = ({ findings }) => findings.filter(({ severity }) => severity === 'error');

function testFixturesOf(storybook, judge) {
  // That folder has no workshop.config, so the defaults hold.
  const options = { cwd: storybook, storybook, inlinePictures: true };
  testEachStory({ stories: storiesBuiltIn(storybook), nameOf: ({ id }) => id, options, judge });
}

// Not checking would be an easy way to raise no error.
const PARTLY_CHECKED = ['correct-react-aria--table', 'correct-react-aria--toolbar'];

describe('no error, and no doubt about its keys:', () => {
  testFixturesOf(correct, (result, story) => {
    expect([...new Set(errorsOf(result).map(({ rule }) => rule))], errorsAsText(result)).toEqual(
      faultsOf(story),
    );
    expect(
      result.findings.filter(({ check, rule }) => check === 'keyboard' && rule !== 'not-checked'),
    ).toEqual([]);
    expect(result.notChecked.length > 0, JSON.stringify(result.notChecked)).toBe(
      PARTLY_CHECKED.includes(story.id),
    );
  });
});

describe('its own rule and no other, with a picture and the keys:', () => {
  testFixturesOf(faulty, (result, story) => {
    const errors = errorsOf(result);
    expect([...new Set(errors.map(({ rule }) => rule))], errorsAsText(result)).toEqual(
      faultsOf(story),
    );
    expect(errors.filter(({ picture }) => picture?.marks.length !== 1)).toEqual([]);
    expect(errors.filter(({ check, steps }) => check === 'keyboard' && !steps)).toEqual([]);
  });
});

test('every rule that presses or measures has a faulty story', () => {
  const tried = storiesBuiltIn(faulty).flatMap(faultsOf);
  const untried = [...RULES.values()].filter(
    ({ id, level }) =>
      ['keyboard', 'focus', 'layout'].includes(checkOfRule(id)) && !level && !tried.includes(id),
  );
  expect(untried.map(({ id }) => id)).toEqual([]);
});
