// The findings of all the stories, gathered by what would end them.
import { groupBy } from '../../lib/group-by.ts';
import { byKind, grouped, kindOf, type FindingKind, type GroupedFinding } from './grouped.ts';
import type { ReportedStory } from './model.ts';

export interface Occurrence {
  story: ReportedStory;
  finding: GroupedFinding;
}

/** Findings of one kind and one rule, which a report lists as one entry. */
export interface Entry {
  key: string;
  kind: FindingKind;
  /** The first of them, which stands for all. */
  example: Occurrence;
  occurrences: Occurrence[];
  stories: ReportedStory[];
}

export function occurrencesIn(stories: ReportedStory[]): Occurrence[] {
  return stories.flatMap((story) => grouped(story.findings).map((finding) => ({ story, finding })));
}

function entriesBy(all: Occurrence[], keyOf: (finding: GroupedFinding) => string): Entry[] {
  return [...groupBy(all, ({ finding }) => `${kindOf(finding)} ${keyOf(finding)}`)]
    .map(([key, occurrences]) => ({
      key,
      kind: kindOf(occurrences[0].finding),
      example: occurrences[0],
      occurrences,
      stories: [...new Set(occurrences.map(({ story }) => story))],
    }))
    .toSorted(
      (a, b) =>
        byKind(a.example.finding, b.example.finding) ||
        b.occurrences.length - a.occurrences.length ||
        b.stories.length - a.stories.length,
    );
}

/** Errors first, and of them the cause with most. Each kind of note is one entry. */
export function byCause(all: Occurrence[]): Entry[] {
  return entriesBy(all, (finding) => (kindOf(finding) === 'note' ? finding.rule : finding.cause));
}

export function byRule(all: Occurrence[]): Entry[] {
  return entriesBy(all, ({ rule }) => rule);
}

/** An entry for a rule, or for a kind of note, may hold several. */
export const isOneCause = ({ example, occurrences }: Entry): boolean =>
  occurrences.every(({ finding }) => finding.cause === example.finding.cause);

export const ofKind = (entries: Entry[], kind: FindingKind): Entry[] =>
  entries.filter((entry) => entry.kind === kind);

export const findingsIn = (entries: Entry[]): number =>
  entries.reduce((sum, { occurrences }) => sum + occurrences.length, 0);
