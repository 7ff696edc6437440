export interface Shard {
  /** From 1. */
  index: number;
  total: number;
}

/** Deals the units out in turn, so that the slow stories of one component are spread. */
export function inShard<Unit>(units: Unit[], shard?: Shard): Unit[] {
  return shard ? units.filter((_, at) => at % shard.total === shard.index - 1) : units;
}
