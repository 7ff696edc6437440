import { groupBy } from '../../lib/group-by.ts';
import { count } from '../../lib/text.ts';
import { fullName, type ReviewItem } from '../model/review.ts';
import type { Opinion, Verdicts } from '../model/verdict.ts';
import { missingFrom } from '../verdicts/notes.ts';
import { DECISIONS, fingerprintOf, isRequest, opinionOn } from '../verdicts/verdict.ts';

export interface ImportReport {
  summary: string;
  /** A line for each picture that the import changed, or on which the file disagrees. */
  lines: string[];
  /** The names of the pictures that only gained an approval, which may be very many. */
  approvals: string[];
}

/** How the summary counts each kind of change. */
const COUNTED = {
  approval: ['new approval', 'new approvals'],
  outdated: ['approval of an earlier picture', 'approvals of earlier pictures'],
  request: ['new request', 'new requests'],
  note: ['new note', 'new notes'],
  aside: ['note put aside', 'notes put aside'],
  overruled: ['verdict overruled', 'verdicts overruled'],
} as const;

interface Remark {
  /** Null if nothing has changed. */
  kind: keyof typeof COUNTED | null;
  text: string;
}

type Sides<Each> = Record<'before' | 'imported' | 'after', Each>;

/** A picture's own request and its group's are withdrawn apart, so each one counts. */
const hasNewRequest = (before: Opinion[], after: Opinion[]): boolean =>
  after
    .filter(isRequest)
    .some(({ group }) => !before.some((each) => isRequest(each) && each.group === group));

/** `fingerprint` is null for a picture that is not in this review. */
function remarksOn(fingerprint: string | null, sides: Sides<Opinion[]>): Remark[] {
  const before = opinionOn(fingerprint ?? '', sides.before);
  const imported = opinionOn(fingerprint ?? '', sides.imported);
  const after = opinionOn(fingerprint ?? '', sides.after);
  const isEarlier = (opinion: Opinion): boolean =>
    fingerprint !== null && opinion.fingerprint !== fingerprint;
  const inWords = (opinion: Opinion): string =>
    opinion.decision
      ? `“${DECISIONS[opinion.decision]}”${isEarlier(opinion) ? ' for an earlier picture' : ''}`
      : 'no verdict';
  const [was, theirs, now] = [before, imported, after].map(inWords);

  const remarks: Remark[] = [];
  if (now !== was) {
    const isOverruled = isRequest(before) || (before.decision !== null && !isEarlier(before));
    const approval = isEarlier(after) ? 'outdated' : 'approval';
    const kind =
      isOverruled || !after.decision ? 'overruled' : isRequest(after) ? 'request' : approval;
    const text = before.decision ? `was ${was}, and now has ${now}.` : `now has ${now}.`;
    remarks.push({ kind, text });
  } else if (hasNewRequest(sides.before, sides.after)) {
    remarks.push({ kind: 'request', text: 'has another request.' });
  } else if (hasNewRequest(sides.after, sides.before)) {
    remarks.push({ kind: 'overruled', text: 'one of its requests has ended.' });
  } else if (imported.decision && theirs !== now) {
    remarks.push({ kind: null, text: `the file has ${theirs}, but ${now} stands.` });
  }
  const written = missingFrom(before.note, [after.note]);
  if (written) remarks.push({ kind: 'note', text: `New note: “${written}”` });
  const putAside = missingFrom(before.resolved ?? '', [after.resolved]);
  if (putAside) remarks.push({ kind: 'aside', text: `Kept as an earlier note: “${putAside}”` });
  return remarks;
}

/** Says what merging `imported` did to the sheet's verdicts. */
export function reportImport(items: ReviewItem[], sides: Sides<Verdicts>): ImportReport {
  const byId = new Map(items.map((item) => [item.id, item]));
  const pictures = [...sides.imported.keys()].map((id) => {
    const item = byId.get(id);
    const fingerprint = item ? fingerprintOf(item) : null;
    const remarks = remarksOn(fingerprint, {
      before: sides.before.get(id) ?? [],
      imported: sides.imported.get(id) ?? [],
      after: sides.after.get(id) ?? [],
    });
    return { name: item ? fullName(item) : id, isForeign: !item, remarks };
  });
  const remarked = pictures.filter(({ remarks }) => remarks.length > 0);
  const isOnlyApproved = ({ remarks }: (typeof pictures)[number]): boolean =>
    remarks.every(({ kind }) => kind === 'approval');

  const byKind = groupBy(
    remarked.flatMap(({ remarks }) => remarks),
    ({ kind }) => String(kind),
  );
  const changes = Object.entries(COUNTED).flatMap(([kind, [one, many]]) => {
    const amount = byKind.get(kind)?.length;
    return amount ? count(amount, one, many) : [];
  });
  const foreign = pictures.filter(({ isForeign }) => isForeign).length;
  const sentences = [
    changes.length > 0 ? `${changes.join(', ')}.` : 'no verdict on this sheet has changed.',
    foreign > 0 &&
      `${count(foreign, 'entry is for a picture that is', 'entries are for pictures that are')} not in this review. If it is the wrong file, press Undo.`,
  ];
  return {
    summary: sentences.filter(Boolean).join(' '),
    lines: remarked
      .filter((picture) => !isOnlyApproved(picture))
      .map(({ name, remarks }) => `${name}: ${remarks.map(({ text }) => text).join(' ')}`),
    approvals: remarked.filter(isOnlyApproved).map(({ name }) => name),
  };
}
