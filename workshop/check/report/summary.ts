// summary.md, for a pull request or a job summary. What is new comes first.
import { elementSelector } from '../../contract/selector.ts';
import { count, withoutControls } from '../../lib/text.ts';
import { markdownText } from '../../run/output/markdown.ts';
import { byCause, byRule, findingsIn, occurrencesIn, ofKind, type Entry } from './causes.ts';
import { KINDS, lineText, splitMessage, type FindingKind } from './grouped.ts';
import type { CheckReport, UnseenState } from './model.ts';
import { KIND_WORDS, basisOf, placesOf, headlineOf, outlookOf, partOf } from './wording.ts';
import { reachOf, styleParts, stylesOf, titleOf, whyUncounted } from './wording.ts';
import { UNSEEN_ADVICE, unseenHeadline } from './wording.ts';

// With these limits the file stays under the 65,536 characters of a comment on GitHub.
const MOST_CAUSES = 15;
const MOST_LINES = 15;
const LONGEST_TEXT = 300;

const cut = (text: string): string =>
  text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT).toWellFormed()}…` : text;

/** Nothing inside is Markdown, since the fence is longer than any run of backticks that it holds. */
function code(text: string): string {
  const line = withoutControls(cut(text)).replace(/\s+/g, ' ');
  const fence = '`'.repeat(Math.max(0, ...(line.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return fence.length > 1 ? `${fence} ${line} ${fence}` : `${fence}${line}${fence}`;
}

/** Backticks in a message mark code. */
const prose = (text: string): string =>
  cut(text)
    .split(/`([^`\n]+)`/)
    .map((part, at) => (at % 2 === 1 ? code(part) : markdownText(part)))
    .join('');

function limited(lines: string[], most: number, what: string): string[] {
  const rest = lines.length - most;
  return rest > 0 ? [...lines.slice(0, most), `\nThe report has ${count(rest, what)}.`] : lines;
}

function causeItem(entry: Entry, at: number): string {
  const { story, finding } = entry.example;
  const { first, more } = placesOf(entry);
  const where = `${markdownText(cut(`${story.component}, ${story.name}`))} (${markdownText(finding.modes.join(', '))})`;
  const element = elementSelector(finding) ?? finding.target;
  const details = [
    prose(splitMessage(finding.message).start),
    ...stylesOf(entry).map((source) => {
      const [first, link = '', second] = styleParts(source);
      return `${partOf(source)}: ${code(first)}${link}${second ? code(second) : ''}`;
    }),
    `${entry.occurrences.length > 1 ? 'First in' : 'In'} ${where}${element ? `: ${code(element)}` : ''}`,
    `${code(first)}${more}`,
  ];
  const head = `${at + 1}. **${markdownText(finding.rule)}**: ${reachOf(entry)} (${basisOf(finding)})`;
  return [head, ...details.map((line) => `    - ${line}`)].join('\n');
}

function foldedSection(kind: Exclude<FindingKind, 'error'>, entries: Entry[]): string {
  const lines = entries.map((entry) => {
    const name = kind === 'not-checked' ? '' : `${code(entry.example.finding.rule)}: `;
    return `- ${name}${prose(titleOf(entry))} (${reachOf(entry)})`;
  });
  return [
    `<details><summary>${KIND_WORDS[kind].heading}: ${findingsIn(entries)}</summary>`,
    prose(whyUncounted(kind, entries)),
    limited(lines, MOST_LINES, 'more kind').join('\n'),
    '</details>',
  ].join('\n\n');
}

function unseenSection(states: UnseenState[]): string[] {
  if (states.length === 0) return [];
  const lines = states.map((state) => `- ${code(lineText(state))}, ${prose(state.condition)}`);
  return [
    `### ${unseenHeadline(states)}`,
    prose(UNSEEN_ADVICE),
    limited(lines, MOST_LINES, 'more state').join('\n'),
  ];
}

export function checkSummary({
  stories,
  unseen = [],
  notes,
  outcome,
  browser,
}: CheckReport): string {
  const all = occurrencesIn(stories);
  const causes = byCause(all);
  const rules = byRule(all);
  const errors = ofKind(causes, 'error');
  const unseenErrors = unseen.filter(({ severity }) => severity === 'error');
  const titles = {
    findings: count(findingsIn(errors) + unseenErrors.length, 'new error'),
    passed: 'no new errors',
    'nothing-checked': 'nothing was checked',
  };
  const uncounted = KINDS.flatMap((kind) => {
    const own = ofKind(kind === 'not-checked' ? causes : rules, kind);
    return kind === 'error' || own.length === 0 ? [] : foldedSection(kind, own);
  });
  const parts = [
    `## Storybook check: ${titles[outcome]}`,
    `${headlineOf(stories)}, in ${browser}. ${outlookOf(causes) ?? ''}`.trim(),
    limited(errors.map(causeItem), MOST_CAUSES, 'more cause').join('\n'),
    ...unseenSection(unseen),
    ...notes.slice(0, MOST_LINES).map((note) => `> ${prose(note)}`),
    ...uncounted,
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
