import { expect, test } from 'vitest';
import { withPicturesCapped } from './picture-cap.ts';
import { faintRing, plainFinding, reportWith, storyWith } from './fixtures.ts';
import { grouped, splitMessage } from './grouped.ts';
import { junit } from './junit.ts';
import { rerunCommand, storyLink } from './links.ts';
import { checkSummary } from './summary.ts';
import { terminalSummary } from './terminal.ts';

const note = (rule, target) => plainFinding(rule, { severity: 'note', target });
const REPORT = reportWith(
  storyWith(
    'tag--a',
    plainFinding('button-name'),
    note('color-contrast', '<p>'),
    note('color-contrast', '<b>'),
  ),
  storyWith('tag--b', faintRing(), { ...note('needless-stop', '<div>'), check: 'keyboard' }),
  storyWith('lamp--a', faintRing(), plainFinding('label', { severity: 'note', known: true })),
  storyWith('lamp--b', faintRing()),
);

test('a token is one cause in every component, and markup is one in each', () => {
  const causeOf = (id, finding) => storyWith(id, finding).findings[0].cause;
  const unnamed = plainFinding('button-name', { shape: 'button.icon' });
  expect(causeOf('tag--a', faintRing())).toBe(causeOf('lamp--a', faintRing()));
  expect(causeOf('tag--a', faintRing())).not.toBe(causeOf('tag--a', faintRing('--danger')));
  expect(causeOf('tag--a', unnamed)).toBe(causeOf('tag--b', unnamed));
  expect(causeOf('tag--a', unnamed)).not.toBe(causeOf('lamp--a', unnamed));
});

test('the terminal leads with the widest cause and its file, and counts notes, ours first', () => {
  const said = terminalSummary(REPORT, 1);
  expect(said.trim().split('\n').slice(0, 3)).toEqual([
    'FAILED focus-ring-faint: 3 errors in 3 stories',
    '  tag.stories.js and 1 more file',
    '  Ring: --ring: #ddd, used by :focus-visible { outline: 2px solid var(--ring) }',
  ]);
  expect(said).toContain('4 errors have 2 causes. Fixing the first ends 3 errors.');
  expect(said).toContain('\n  needless-stop 1, color-contrast 2\n');
});

test('the rules that a library generates for one line are one cause', () => {
  const causeOf = (rule, isGenerated) => {
    const styles = [{ part: 'ring', rule, isGenerated, declaration: 'outline-color: #ddd' }];
    return storyWith('tag--a', faintRing('', { styles, sourceKey: 'k' })).findings[0].cause;
  };
  expect(causeOf('.a', true)).toBe(causeOf('.b', true));
  expect(causeOf('.a')).not.toBe(causeOf('.b'));
});

test('a line is one cause in every component, and the cause with most errors leads', () => {
  const at = (line, selector) =>
    plainFinding('label', { source: { file: 'a.tsx', line }, sourceKey: `${line}`, selector });
  const report = reportWith(
    storyWith('tag--a', at(1, 'a'), at(2, 'b'), at(2, 'i'), at(2, 'u')),
    storyWith('lamp--a', at(1, 'a')),
  );
  expect(terminalSummary(report, 1).match(/^FAILED.*\n.*/gm)).toEqual([
    'FAILED label: 3 errors in 1 story\n  a.tsx:2',
    'FAILED label: 2 errors in 2 stories\n  a.tsx:1',
  ]);
  expect(checkSummary(report)).toContain('`a.tsx:2`');
});

test('the terminal gives the first unseen states, and junit.xml fails for those that are errors', () => {
  const unseen = [1, 2, 3, 4, 5, 6, 7].map((line) => ({
    file: 'Cart.tsx',
    line,
    component: 'Cart',
    condition: 'when `error`',
    severity: 'error',
  }));
  const said = terminalSummary({ ...REPORT, unseen }, 1);
  expect(said).toContain('7 states have no story\n  Cart.tsx:1, when `error`');
  expect(said).toContain('Cart.tsx:5, when `error`\n  The report has 2 more.');
  expect(checkSummary({ ...REPORT, unseen })).toContain('- `Cart.tsx:7`, when `error`');
  expect(junit([], unseen)).toContain('<testsuite name="Unseen states" tests="7" failures="7"');
});

test('summary.md leads with what is new', () => {
  expect(checkSummary(REPORT)).toMatch(
    /^## Storybook check: 4 new errors[^]*1\. \*\*focus-ring-faint[^]*Known errors: 1[^]*Notes: 3/,
  );
});

test('a story’s text stays text in summary.md, which fits in a comment', () => {
  const message = `<img src=x> [a](b) \`code\` ${'*'.repeat(5000)}`;
  const stories = Array.from({ length: 300 }, (_, at) =>
    storyWith(
      `c${at}--<b>`,
      plainFinding(`rule-${at}`, { message, selector: 'a[b="``"]' }),
      ...['todo', 'known', 'waived', 'other'].map((kind) =>
        plainFinding(`rule-${at}`, { message, severity: 'note', [kind]: true }),
      ),
    ),
  );
  const summary = checkSummary(reportWith(...stories));
  expect(summary).toContain('\\<img src=x\\> \\[a\\](b) `code` \\*');
  expect(summary).toContain('c0, \\<b\\> (light): ``` a[b="``"] ```');
  expect(summary.length).toBeLessThan(65_536);
});

test('junit.xml has a suite for each component, and each story’s file and time', () => {
  const xml = junit(REPORT.stories.map((story) => ({ ...story, seconds: 1.5 })));
  expect(xml).toContain('<testsuite name="lamp" tests="2" failures="2" skipped="0" time="3.000">');
  expect(xml).toContain('name="b" file="lamp.stories.js" time="1.500"');
});

test('a fault of an element comes before a failed play, whose dump is folded', () => {
  const message = 'Unable to find a button.\n\nIgnored nodes: comments\n<div>\n</div>';
  const failedPlay = plainFinding('play-failed', { basis: 'test', message });
  const { findings } = storyWith('tag--a', failedPlay, faintRing());
  expect(grouped(findings).map(({ rule }) => rule)).toEqual(['focus-ring-faint', 'play-failed']);
  expect(splitMessage(message).start).toBe('Unable to find a button.');
});

test('only the first ten findings of a cause keep their pictures', () => {
  const stories = Array.from({ length: 12 }, (_, at) => storyWith(`tag--${at}`, faintRing()));
  const capped = withPicturesCapped([...stories, storyWith('tag--z', faintRing('--danger'))]);
  expect(capped.filter(({ findings }) => !findings[0].picture).map(({ name }) => name)).toEqual([
    '10',
    '11',
  ]);
});

test('a link has the mode in Storybook’s notation, and a command is quoted for a shell', () => {
  const story = storyWith('tag--a', faintRing());
  const mode = { name: 'x', globals: { theme: 'high contrast', grid: { on: true } } };
  expect(storyLink('http://localhost:6006/', story, mode)).toBe(
    'http://localhost:6006/?path=/story/tag--a&globals=theme:high%20contrast;grid.on:!true',
  );
  const [finding] = grouped(story.findings);
  expect(rerunCommand({ flags: ['--storybook', "Jo's build"] }, { story, finding })).toContain(
    `check --storybook 'Jo'\\''s build' --only tag--a --checks focus`,
  );
});
