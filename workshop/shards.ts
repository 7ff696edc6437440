export interface Shard {
  /** From 1. */
  index: number;
  total: number;
}

/** What a shard leaves in its folder for `merge`. */
export const PART_FILE = 'part.json';

export interface Part<Command extends string, Result> {
  version: 1;
  command: Command;
  shard: Shard;
  /** The story ids or the components of all the parts, in order. */
  order: string[];
  /** Whatever else must be the same in every part. */
  settings: string;
  result: Result;
}

/** Deals the units out in turn, so that the slow stories of one component are spread. */
export function inShard<Unit>(units: Unit[], shard?: Shard): Unit[] {
  return shard ? units.filter((_, at) => at % shard.total === shard.index - 1) : units;
}
