import { groupBy } from '../../lib/group-by.ts';
import { markup, type Html } from '../../run/output/html.ts';
import { asText, grouped } from './grouped.ts';
import type { ReportedStory, UnseenState } from './model.ts';
import { fileOf, unseenMessage, unseenText } from './wording.ts';

export interface TimedStory extends ReportedStory {
  seconds: number;
}

type Test = Pick<TimedStory, 'status' | 'seconds'>;

function totals(stories: Test[]): Html {
  const having = (status: TimedStory['status']): number =>
    stories.filter((each) => each.status === status).length;
  const time = stories.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3);
  return markup`tests="${stories.length}" failures="${having('failed')}" skipped="${having('skipped')}" time="${time}"`;
}

function testCase(story: TimedStory): Html {
  const { id, name, status, seconds } = story;
  const all = grouped(story.findings);
  const errors = all.filter(({ severity }) => severity === 'error');
  const notes = all.filter(({ severity }) => severity === 'note');
  const rules = [...new Set(errors.map(({ rule }) => rule))].join(', ');
  return markup`    <testcase classname="${id}" name="${name}" file="${fileOf(story)}" time="${seconds.toFixed(3)}">${[
    status === 'skipped' && markup`<skipped/>`,
    status === 'failed' &&
      markup`<failure message="${rules}">${errors.map(asText).join('\n')}</failure>`,
    notes.length > 0 && markup`<system-out>${notes.map(asText).join('\n')}</system-out>`,
  ]}</testcase>\n`;
}

function unseenCase(state: UnseenState): Html {
  return markup`    <testcase classname="unseen-state" name="${unseenText(state)}" file="${state.file}" time="0"><failure message="unseen-state">${unseenMessage(state)}</failure></testcase>\n`;
}

/** An unseen state that is an error has no story to fail, and so is a test of its own. */
export function junit(stories: TimedStory[], unseen: UnseenState[] = []): string {
  const errors = unseen.filter(({ severity }) => severity === 'error');
  const failures = errors.map((): Test => ({ status: 'failed', seconds: 0 }));
  const suites = [...groupBy(stories, ({ component }) => component)].map(
    ([name, own]) =>
      markup`  <testsuite name="${name}" ${totals(own)}>\n${own.map(testCase)}  </testsuite>\n`,
  );
  if (errors.length > 0)
    suites.push(
      markup`  <testsuite name="Unseen states" ${totals(failures)}>\n${errors.map(unseenCase)}  </testsuite>\n`,
    );
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="component-workshop check" ${totals([...stories, ...failures])}>
${suites}</testsuites>
`.source;
}
