import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../../fixtures/folders.ts';
import { gistOf } from '../model/gist.ts';
import { statusOf } from '../model/story-result.ts';
import { KNOWN_FILE, readKnown, writeKnown } from './known-file.ts';
import { acceptKnown, withKnown } from './known.ts';

const error = (rule, more = {}) => ({
  check: 'axe',
  rule,
  severity: 'error',
  mode: 'light',
  ...more,
});
const at = (place, target) => error('color-contrast', { place, target });
const passed = (check, mode = 'light') => ({ result: 'passed', check, mode });
const undone = (more) => ({ result: 'untestable', check: 'axe', mode: 'light', ...more });

function result(findings, more = {}) {
  return { id: 'a--b', file: 'a.stories.js', ledger: [passed('axe')], findings, ...more };
}

const contextOf = (story, browser = 'chromium') => ({ browser, stories: [story] });
function judge(story, known, browser) {
  const judged = withKnown(story, known, contextOf(story, browser));
  return { ...judged, status: statusOf(judged) };
}
const accept = (story, known = new Map(), browser) =>
  acceptKnown(known, [story], contextOf(story, browser));
const rulesIn = (known) =>
  [...known.values()].flatMap(({ errors }) => errors.map(({ rule }) => rule));

/** As a later run finds it, by way of the file. */
function accepted(...findings) {
  const project = folderWith();
  writeKnown(project, accept(result(findings)));
  return readKnown(project);
}

describe('a known error', () => {
  test('passes, and a second one like it fails', () => {
    const known = accepted(error('label'));
    expect(judge(result([error('label')]), known).status).toBe('passed');
    expect(judge(result([error('label'), error('label')]), known).status).toBe('failed');
  });

  test.each([
    ['new text', at('p 1', '<p> "Dates"'), 'passed'],
    ['a new place', at('section 1 > p 2', '<p> "Figs"'), 'passed'],
    ['another element', at('p 2', '<p> "Dates"'), 'failed'],
    ['another mode', { ...at('p 1', '<p> "Figs"'), mode: 'dark' }, 'failed'],
    ['another fault', { ...at('p 1', '<p> "Figs"'), fault: 'Home' }, 'failed'],
  ])('with %s', (_, finding, status) => {
    expect(judge(result([finding]), accepted(at('p 1', '<p> "Figs"'))).status).toBe(status);
  });

  test('on an element with no name does not cover another with none', () => {
    const known = accepted(at('button 1', '<button>'));
    expect(judge(result([at('button 2', '<button>')]), known).status).toBe('failed');
  });

  test.each([
    ['name', { id: 'a--c' }],
    ['title', { id: 'z--b' }],
    ['name and file', { id: 'a--c', file: 'z.stories.js' }],
  ])('follows its story to a new %s', (_, renamed) => {
    const known = accepted(error('label'));
    const story = result([error('label')], renamed);
    expect(judge(story, known)).toMatchObject({ status: 'passed', mended: [] });
    expect([...accept(story, known).keys()]).toEqual([renamed.id]);
  });

  test('is not lent to a story beside its own', () => {
    const story = result([error('label')], { id: 'a--c' });
    const context = { browser: 'chromium', stories: [result([]), story] };
    expect(statusOf(withKnown(story, accepted(error('label')), context))).toBe('failed');
  });
});

describe('an error is fixed only where it was tried', () => {
  test('by a run that finds nothing', () => {
    const known = accepted(error('label'));
    expect(judge(result([]), known).mended).toEqual(['axe label (light)']);
    expect(rulesIn(accept(result([]), known))).toEqual([]);
  });

  test.each([
    ['of other checks', { ledger: [passed('keyboard')] }],
    ['in other modes', { ledger: [passed('axe', 'dark')] }],
    ['that left the check undone', { ledger: [passed('axe'), undone()] }],
    ['in which the check broke', { ledger: [passed('axe'), undone({ result: 'broken' })] }],
    ['whose play failed', { ledger: [{ result: 'failed', rule: 'play-failed' }, passed('axe')] }],
    ['that left the rule undone', { ledger: [passed('axe'), undone({ rule: 'label' })] }],
    ['in another browser', {}, 'firefox'],
    ['of another Storybook', { id: 'z--z', file: 'z.stories.js' }],
  ])('and not by a run %s', (_, more, browser) => {
    const known = accepted(error('label'));
    expect(judge(result([], more), known, browser).mended ?? []).toEqual([]);
    expect(rulesIn(accept(result([], more), known, browser))).toEqual(['label']);
  });

  test('in a dialog, only by a run that has opened it', () => {
    const known = accepted(error('label', { isInOpenedState: true }));
    expect(judge(result([]), known).mended).toEqual([]);
    expect(
      judge(result([], { ledger: [passed('axe'), passed('keyboard')] }), known).mended,
    ).toHaveLength(1);
  });

  test('a story that is gone loses its record once all beside it have been checked', () => {
    const known = accepted(error('label'));
    const stories = ['a--c', 'a--d'].map((id) => result([], { id }));
    const context = { browser: 'chromium', stories };
    expect(rulesIn(acceptKnown(known, stories.slice(1), context))).toEqual(['label']);
    expect(rulesIn(acceptKnown(known, stories, context))).toEqual([]);
  });
});

describe('the file', () => {
  const lines = [
    'axe label (light) <input> "A (b)"',
    'keyboard tabs-keys (my mode) <div>',
    'play play-failed (light)',
  ];
  const version1 = () =>
    folderWith({ [KNOWN_FILE]: JSON.stringify({ version: 1, stories: { 'a--b': lines } }) });
  const found = [
    error('label', { target: '<input> "A (b)"', place: 'input 1' }),
    error('play-failed', { check: 'play', fault: 'No figs' }),
  ];

  test('of version 1 still covers its errors', () => {
    expect(judge(result(found), readKnown(version1())).status).toBe('passed');
  });

  test('of version 1 is upgraded where it was tried, and kept whole elsewhere', () => {
    const project = version1();
    writeKnown(project, accept(result(found), readKnown(project)));
    const known = readKnown(project);
    const untried = error('tabs-keys', {
      check: 'keyboard',
      mode: 'my mode',
      target: '<div>',
      fault: 'Home',
    });
    expect(judge(result([...found, untried]), known).status).toBe('passed');
    expect(judge(result([{ ...found[1], fault: 'No plums' }]), known).status).toBe('failed');
  });

  test('names a page in one way, however an earlier release was given it', () => {
    const record = (rule) => ({ errors: [{ check: 'axe', rule, mode: 'light' }] });
    const stories = {
      './p.html': record('label'),
      'p.html': record('list'),
      'http://localhost/p?key=figs': record('region'),
    };
    const known = readKnown(folderWith({ [KNOWN_FILE]: JSON.stringify({ version: 2, stories }) }));
    expect([...known.keys()]).toEqual(['p.html', 'http://localhost/p']);
    expect(rulesIn(known)).toEqual(['label', 'list', 'region']);
  });

  test('is left as it was by a write that fails', () => {
    const project = version1();
    const before = readFileSync(join(project, KNOWN_FILE), 'utf8');
    mkdirSync(join(project, `${KNOWN_FILE}.${process.pid}.tmp`));
    expect(() => writeKnown(project, new Map())).toThrow();
    expect(readFileSync(join(project, KNOWN_FILE), 'utf8')).toBe(before);
  });

  test.each([
    ['{"version":1,', 'is not JSON'],
    ['{"version":3}', 'a newer version'],
    ['{"version":1,"stories":{"a":7}}', 'stories.a'],
  ])('is refused if it is %s', (text, cause) => {
    expect(() => readKnown(folderWith({ [KNOWN_FILE]: text }))).toThrow(cause);
  });
});

test.each([
  [
    'No text "Figs".\n\nIgnored nodes: a\n<p>Old</p>',
    'No text "Figs".\n\nIgnored nodes: a\n<p>New</p>',
  ],
  ['<a class="x1"> is hidden', '<a class="y2"> is hidden'],
  ['Failed to fetch http://127.0.0.1:41/a-Xy.js', 'Failed to fetch http://127.0.0.1:52/a-Qz.js'],
  ['t.map is not a function', 'Ae.map is not a function'],
])('the gist of %j outlasts what a build or the page changes', (before, after) => {
  expect(gistOf(after)).toBe(gistOf(before));
  expect(gistOf(before)).not.toBe('');
});
