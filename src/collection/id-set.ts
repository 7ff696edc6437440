// Chosen afresh, so that no fixed set of ids is slow.
const SEED = (Math.random() * 2 ** 31) | 0;

function hashOf(id: string): number {
  let hash = SEED;
  for (let index = 0; index < id.length; index++) {
    hash = Math.imul(hash ^ id.charCodeAt(index), 0x5bd1e995);
    hash ^= hash >>> 15;
  }
  return hash;
}

const BUCKETS = 2 ** 17;

/** Finds a repeated id. Filling a built-in Set was most of the time of a large list's mount. */
export class IdSet {
  private readonly ids: string[] = [];
  /** For each id, the one before it in its bucket. Ids are counted from 1. */
  private earlier = new Int32Array(1024);
  private readonly latest = new Int32Array(BUCKETS);

  get size(): number {
    return this.ids.length;
  }

  /** Adds an id, and tells whether it was new. */
  add(id: string): boolean {
    const bucket = hashOf(id) & (BUCKETS - 1);
    const head = this.latest[bucket] ?? 0;
    for (let entry = head; entry > 0; entry = this.earlier[entry - 1] ?? 0) {
      if (this.ids[entry - 1] === id) return false;
    }
    if (this.size === this.earlier.length) {
      const grown = new Int32Array(this.size * 8);
      grown.set(this.earlier);
      this.earlier = grown;
    }
    this.earlier[this.size] = head;
    this.latest[bucket] = this.ids.push(id);
    return true;
  }
}
