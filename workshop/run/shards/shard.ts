export interface Shard {
  /** From 1. */
  index: number;
  total: number;
}

/** Deals the units out in turn, so that the slow stories of one component are spread. */
export function inShard<Unit>(units: Unit[], shard?: Shard): Unit[] {
  return shard ? units.filter((_, at) => at % shard.total === shard.index - 1) : units;
}

/** Undoes `inShard`, given the units of each shard in turn. */
export function fromShards<Unit>(shards: Unit[][]): Unit[] {
  const [first = []] = shards;
  return first.flatMap((_, at) => shards.flatMap((units) => units.slice(at, at + 1)));
}
