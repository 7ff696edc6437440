// What each command does to a picture's opinions. Each leaves standing what it is not about.
import type { Opinion } from '../model/verdict.ts';
import { notesOf } from './notes.ts';
import { decisionOn, isApproval, isRequest, opinionOn } from './verdict.ts';

/** `fingerprint` is that of the picture on this sheet. */
export type Change = (opinions: Opinion[], fingerprint: string) => Opinion[];

const withoutNote = (opinion: Opinion): Opinion => ({ ...opinion, note: '' });

/** They may be of a newer run than this sheet's. */
export const approvalsOfOtherPictures: Change = (opinions, fingerprint) =>
  opinions.filter((each) => isApproval(each) && each.fingerprint !== fingerprint);

export const newerApprovals = (opinions: Opinion[], fingerprint: string, time: number): Opinion[] =>
  approvalsOfOtherPictures(opinions, fingerprint).filter(({ reviewTime = 0 }) => reviewTime > time);

/** It answers the note of a request, or of an earlier picture. It leaves a newer run's approval. */
export const approvedAt =
  (reviewTime: number): Change =>
  (opinions, fingerprint) => {
    const newer = newerApprovals(opinions, fingerprint, reviewTime);
    const remarks = opinions.filter((each) => !isRequest(each) && each.fingerprint === fingerprint);
    const own: Opinion = { fingerprint, decision: 'approved', note: notesOf(remarks), reviewTime };
    return [own, ...newer.map(withoutNote)];
  };

export const unapproved: Change = (opinions, fingerprint) =>
  opinions.map((each) =>
    decisionOn(fingerprint, each) === 'approved' ? { ...each, decision: null } : each,
  );

export const requested: Change = (opinions, fingerprint) => [
  { fingerprint, decision: 'needs-change', note: notesOf(opinions) },
  ...approvalsOfOtherPictures(opinions, fingerprint).map(withoutNote),
];

/** It lies over what was said of the single picture, which holds again when it is withdrawn. */
export const requestedOfGroup =
  (group: string, reason: string): Change =>
  (opinions, fingerprint) => [
    ...opinions.filter((each) => each.group !== group && (each.decision || each.note)),
    { fingerprint, decision: 'needs-change', note: reason, group },
  ];

export const withdrawn =
  (isEnded: (request: Opinion) => boolean): Change =>
  (opinions) =>
    opinions.filter((each) => !isRequest(each) || !isEnded(each));

/** Ends the requests and notes on a picture that is not in this review. */
export const dismissed: Change = (opinions) => opinions.filter(isApproval).map(withoutNote);

/** Writing decides nothing, but a group's request that is written on becomes the picture's own. */
export const annotated =
  (note: string): Change =>
  (opinions, fingerprint) => {
    const first = opinionOn(fingerprint, opinions);
    const { reviewTime } =
      opinions.find((each) => decisionOn(fingerprint, each) === 'approved') ?? {};
    const own: Opinion = isRequest(first)
      ? { fingerprint: first.fingerprint, decision: first.decision, note }
      : { fingerprint, decision: decisionOn(fingerprint, first), note, reviewTime };
    const others = opinions.filter(
      (each) =>
        each.decision && (each.decision !== own.decision || each.fingerprint !== own.fingerprint),
    );
    return [own, ...others.map(withoutNote)];
  };
