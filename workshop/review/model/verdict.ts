export type Decision = 'approved' | 'needs-change';

/** What was said about one picture. */
export interface Opinion {
  /** The picture as it was when this was said. */
  fingerprint: string;
  decision: Decision | null;
  note: string;
  /** The note of a request that has since been approved or withdrawn. It may be empty. */
  resolved?: string;
}

export interface Verdict extends Opinion {
  /**
   * A version vector: for each opening of the sheet that led to this verdict, the number of its
   * last edit. It tells a verdict that replaces another from one given with no knowledge of it.
   */
  edits: Record<string, number>;
}

/** By picture id. A picture has several verdicts if people gave them unaware of each other. */
export type Verdicts = ReadonlyMap<string, Verdict[]>;
