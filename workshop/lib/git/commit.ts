export interface Commit {
  ref: string;
  /** The merge base of that ref and the branch under review. */
  commit: string;
  /** The ref's own commit, if it has moved on since. */
  tip?: string;
}

export function commitName({ ref, commit, tip }: Commit): string {
  const short = commit.slice(0, 7);
  return tip ? `the merge base with ${ref} (${short})` : `${ref} (${short})`;
}
