import type { StoryResult } from '../../checks/story-result.ts';
import { groupBy } from '../../group-by.ts';
import { markup, type Html } from '../html.ts';
import { asText, findingsOf, grouped } from './grouped.ts';

function totals(stories: StoryResult[]): Html {
  const having = (status: StoryResult['status']): number =>
    stories.filter((each) => each.status === status).length;
  return markup`tests="${stories.length}" failures="${having('failed')}" skipped="${having('skipped')}"`;
}

function testCase(story: StoryResult): Html {
  const { id, name, status } = story;
  const all = grouped(findingsOf(story));
  const errors = all.filter(({ severity }) => severity === 'error');
  const notes = all.filter(({ severity }) => severity === 'note');
  const rules = [...new Set(errors.map(({ rule }) => rule))].join(', ');
  return markup`    <testcase classname="${id}" name="${name}">${[
    status === 'skipped' && markup`<skipped/>`,
    status === 'failed' &&
      markup`<failure message="${rules}">${errors.map(asText).join('\n')}</failure>`,
    notes.length > 0 && markup`<system-out>${notes.map(asText).join('\n')}</system-out>`,
  ]}</testcase>\n`;
}

export function junit(stories: StoryResult[]): string {
  const suites = [...groupBy(stories, ({ component }) => component)].map(
    ([name, own]) =>
      markup`  <testsuite name="${name}" ${totals(own)}>\n${own.map(testCase)}  </testsuite>\n`,
  );
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="component-workshop check" ${totals(stories)}>
${suites}</testsuites>
`.source;
}
