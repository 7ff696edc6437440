// What `check` prints when it ends.
import { count } from '../../lib/text.ts';
import { byCause, byRule, occurrencesIn, ofKind, type Entry } from './causes.ts';
import { KINDS, asText, splitMessage } from './grouped.ts';
import type { CheckReport, UnseenState } from './model.ts';
import {
  UNSEEN_ADVICE,
  placesOf,
  headlineOf,
  outlookOf,
  partOf,
  reachOf,
  styleText,
  stylesOf,
  unseenHeadline,
  unseenText,
  whyUncounted,
} from './wording.ts';

const MOST_CAUSES = 8;
const MOST_UNSEEN = 5;

const indented = (text: string): string => text.replace(/^/gm, '  ');

function causeAsText(entry: Entry): string {
  const { story, finding } = entry.example;
  const { first, more } = placesOf(entry);
  const { start, rest } = splitMessage(finding.message);
  const message = rest === '' ? start : `${start}\n(The report has the rest.)`;
  // Its line leads the entry, unless there are several.
  const example = asText({ ...finding, message, source: more ? finding.source : undefined });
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

function unseenAsText(states: UnseenState[]): string[] {
  if (!states[0]) return [];
  const head = `${states[0].severity === 'error' ? 'FAILED unseen-state: ' : ''}${unseenHeadline(states)}`;
  const rest = states.length - MOST_UNSEEN;
  const lines = [
    ...states.slice(0, MOST_UNSEEN).map(unseenText),
    ...(rest > 0 ? [`The report has ${rest} more.`] : []),
    UNSEEN_ADVICE,
  ];
  return [`\n${head}\n${indented(lines.join('\n'))}`];
}

export function terminalSummary(
  { stories, unseen = [], notes, outcome }: CheckReport,
  seconds: number,
): string {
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
    ...unseenAsText(unseen),
    ...notes.map((note) => `\n${note}`),
    `\n${headlineOf(stories)}, in ${seconds} s.`,
    outlookOf(causes),
    ...uncounted,
    stories.some(({ status }) => status === 'failed') &&
      (isBroken
        ? 'Fix the errors. Where a story could not be checked, --accept-known does not help.'
        : 'Fix the errors, or run with --accept-known to fail only on new ones from now on.'),
    unseen[0]?.severity === 'error' && `The run fails, as ${unseenHeadline(unseen)}.`,
    outcome === 'nothing-checked' && 'Nothing was checked, so nothing has passed.',
  ];
  return lines.filter(Boolean).join('\n');
}
