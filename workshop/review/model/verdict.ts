export type Decision = 'approved' | 'needs-change';

/** What was said about one picture. */
export interface Opinion {
  /** The picture as it was when this was said. */
  fingerprint: string;
  decision: Decision | null;
  note: string;
  /** For an approval, the `time` of the review on whose sheet it was given. */
  reviewTime?: number;
  /** The story or component, if this is a request that was made of all its pictures at once. */
  group?: string;
  /**
   * Earlier notes: those of requests that have ended, and those that were typed over. It is empty
   * if a request with no note has ended.
   */
  resolved?: string;
}

export interface Verdict extends Opinion {
  /**
   * A version vector: for each opening of the sheet that led to this verdict, the number of its
   * last edit. It tells a verdict that replaces another from one given with no knowledge of it.
   */
  edits: Record<string, number>;
}

/**
 * By picture id. A picture has several verdicts if people gave them unaware of each other, or if
 * an edit left some standing beside its own.
 */
export type Verdicts = ReadonlyMap<string, Verdict[]>;
