// What `check` prints when it ends.
import { count } from '../../lib/text.ts';
import { byCause, byRule, occurrencesIn, ofKind, type Entry } from './causes.ts';
import { KINDS, asText, splitMessage } from './grouped.ts';
import type { CheckReport } from './model.ts';
import {
  filesOf,
  headlineOf,
  outlookOf,
  partOf,
  reachOf,
  styleText,
  stylesOf,
  whyUncounted,
} from './wording.ts';

const MOST_CAUSES = 8;

const indented = (text: string): string => text.replace(/^/gm, '  ');

function causeAsText(entry: Entry): string {
  const { story, finding } = entry.example;
  const { first, more } = filesOf(entry);
  const { start, rest } = splitMessage(finding.message);
  const message = rest === '' ? start : `${start}\n(The report has the rest.)`;
  const example = asText({ ...finding, message });
  const lines = [
    `${first}${more}`,
    ...stylesOf(entry).map((source) => `${partOf(source)}: ${styleText(source)}`),
    `${entry.occurrences.length > 1 ? 'First in' : 'In'} ${story.id}: ${example}`,
  ];
  return `\nFAILED ${finding.rule}: ${reachOf(entry)}\n${indented(lines.join('\n'))}`;
}

const tally = (rules: Entry[]): string =>
  rules
    .map(({ example, occurrences }) => `${example.finding.rule} ${occurrences.length}`)
    .join(', ');

function causesAsText(errors: Entry[]): string[] {
  const others = errors.slice(MOST_CAUSES);
  const printed = errors.slice(0, MOST_CAUSES).map(causeAsText);
  if (others.length === 0) return printed;
  const rules = byRule(others.flatMap(({ occurrences }) => occurrences));
  return [...printed, `\nThe errors of ${count(others.length, 'more cause')}: ${tally(rules)}.`];
}

export function terminalSummary({ stories, notes, outcome }: CheckReport, seconds: number): string {
  const all = occurrencesIn(stories);
  const causes = byCause(all);
  const rules = byRule(all);
  const uncounted = KINDS.flatMap((kind) => {
    const own = ofKind(rules, kind);
    if (kind === 'error' || own.length === 0) return [];
    const why = whyUncounted(kind, own);
    return kind === 'not-checked'
      ? `${why} The report says what and why.`
      : `${why}\n${indented(tally(own))}`;
  });
  const isBroken = all.some(({ finding }) => finding.rule === 'check-broken');
  const lines = [
    ...causesAsText(ofKind(causes, 'error')),
    ...notes.map((note) => `\n${note}`),
    `\n${headlineOf(stories)}, in ${seconds} s.`,
    outlookOf(causes),
    ...uncounted,
    outcome === 'findings' &&
      (isBroken
        ? 'Fix the errors. Where a story could not be checked, --accept-known does not help.'
        : 'Fix the errors, or run with --accept-known to fail only on new ones from now on.'),
    outcome === 'nothing-checked' && 'Nothing was checked, so nothing has passed.',
  ];
  return lines.filter(Boolean).join('\n');
}
