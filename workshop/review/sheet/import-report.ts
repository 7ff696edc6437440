import { count } from '../../lib/text.ts';
import { fullName, type ReviewItem } from '../model/review.ts';
import type { Decision, Verdicts } from '../model/verdict.ts';
import { DECISIONS, decisionOn, fingerprintOf, opinionOn } from '../verdicts/verdict.ts';

export interface ImportReport {
  summary: string;
  /** A line for each picture on which the file and the sheet disagreed. */
  disagreements: string[];
}

const quoted = (decision: Decision | null): string =>
  decision ? `“${DECISIONS[decision]}”` : 'no verdict';

/** Says what merging `imported` did to the sheet's verdicts. */
export function reportImport(
  items: ReviewItem[],
  { before, imported, after }: Record<'before' | 'imported' | 'after', Verdicts>,
): ImportReport {
  const counts = { approvals: 0, requests: 0, notes: 0, overruled: 0 };
  const disagreements: string[] = [];
  const mentioned = items.filter(({ id }) => imported.has(id));
  for (const item of mentioned) {
    const fingerprint = fingerprintOf(item);
    const read = (verdicts: Verdicts): { decision: Decision | null; note: string } => {
      const opinion = opinionOn(fingerprint, verdicts.get(item.id));
      return { decision: decisionOn(fingerprint, opinion), note: opinion.note };
    };
    const was = read(before);
    const now = read(after);
    const theirs = read(imported).decision;
    if (now.note !== was.note && now.note !== '') counts.notes += 1;
    if (now.decision === was.decision) {
      if (theirs && theirs !== now.decision)
        disagreements.push(
          `${fullName(item)}: the file has ${quoted(theirs)}, but ${quoted(now.decision)} stands.`,
        );
    } else if (was.decision) {
      counts.overruled += 1;
      disagreements.push(
        `${fullName(item)}: was ${quoted(was.decision)}, and now has ${quoted(now.decision)}.`,
      );
    } else {
      counts[now.decision === 'approved' ? 'approvals' : 'requests'] += 1;
    }
  }

  const changes = [
    counts.approvals > 0 && count(counts.approvals, 'new approval'),
    counts.requests > 0 && count(counts.requests, 'new request'),
    counts.notes > 0 && count(counts.notes, 'new note'),
    counts.overruled > 0 && `${count(counts.overruled, 'verdict')} overruled`,
  ].filter(Boolean);
  const foreign = imported.size - mentioned.length;
  const sentences = [
    changes.length > 0 ? `${changes.join(', ')}.` : 'no verdict on this sheet has changed.',
    foreign > 0 &&
      `${count(foreign, 'entry is for a picture that is', 'entries are for pictures that are')} not in this review. If it is the wrong file, press Undo.`,
  ];
  return { summary: sentences.filter(Boolean).join(' '), disagreements };
}
