import { storyIdOf, type Item, type Review } from '../../review/model.ts';
import { formatVerdicts, parseVerdicts } from '../../review/verdicts/file.ts';
import {
  fingerprintOf,
  merge,
  mergeOne,
  opinionOn,
  replacing,
} from '../../review/verdicts/verdict.ts';
import type { Opinion, Verdict, Verdicts } from '../../review/verdicts/verdict.ts';

/** Version 1 kept the verdicts of every review here. It is read, and never written. */
export const VERSION_1_KEY = 'component-workshop:verdicts';

/** Every run of one branch shares its verdicts. A review with no branch is known by its folder. */
export function storageKey({ change }: Review, path: string): string {
  const name = change ? `${change.project}#${change.branch}` : path.replace(/[^/]*$/, '');
  return `${VERSION_1_KEY}:${name}`;
}

/** Why verdicts are not being kept. */
export type Trouble = { kind: 'blocked' } | { kind: 'unreadable'; key: string; problem: string };

export interface Snapshot {
  verdicts: Verdicts;
  trouble: Trouble | null;
  hasUnsaved: boolean;
  /** What Undo would take back. */
  lastAction: string | null;
}

type Change = (fingerprint: string, earlier: Opinion) => Opinion;

export interface VerdictStore {
  snapshot(): Snapshot;
  subscribe(listener: () => void): () => void;
  /** With a name for the action, it can be undone. */
  record(items: Item[], change: Change, action?: string): void;
  /** Gives the id of the first picture that it changed back. */
  undo(): string | undefined;
  add(verdicts: Verdicts): void;
  /** Moves what cannot be read to a key of its own, so that saving can go on. */
  setAside(): void;
}

type Shelf = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

/** `open` is a function because a browser that blocks storage throws at the mere mention of it. */
export function createVerdictStore(review: Review, key: string, open: () => Shelf): VerdictStore {
  const editor = Math.random().toString(36).slice(2, 8);
  const listeners = new Set<() => void>();
  const stories = new Set(
    [...review.screenshots, ...review.failures].map(({ storyId }) => storyId),
  );
  const history: { action: string; earlier: [string, Opinion][] }[] = [];
  const seen = new Map<string, string | null>();
  let verdicts = new Map<string, Verdict[]>(review.verdicts);
  let hasUnsaved = false;
  let current: Snapshot;

  /** Reads before each write, since another tab may have written since. */
  function read(shelf: Shelf, from: string): Trouble | null {
    const text = shelf.getItem(from);
    if (text === null || text === seen.get(from)) return null;
    const reading = parseVerdicts(text);
    if (!reading.ok) return { kind: 'unreadable', key: from, problem: reading.problem };
    const own = [...reading.verdicts].filter(([id]) => from === key || stories.has(storyIdOf(id)));
    verdicts = merge(verdicts, new Map(own));
    seen.set(from, text);
    return null;
  }

  function sync(write: boolean): void {
    let trouble: Trouble | null;
    hasUnsaved ||= write;
    try {
      const shelf = open();
      const [old, own] = [read(shelf, VERSION_1_KEY), read(shelf, key)];
      trouble = own ?? old;
      if (hasUnsaved && !own) {
        const text = formatVerdicts(verdicts);
        shelf.setItem(key, text);
        seen.set(key, text);
        hasUnsaved = false;
      }
    } catch {
      trouble = { kind: 'blocked' };
    }
    current = { verdicts, trouble, hasUnsaved, lastAction: history.at(-1)?.action ?? null };
    for (const listener of listeners) listener();
  }

  function apply(opinions: [string, Opinion][]): void {
    verdicts = new Map(verdicts);
    for (const [id, opinion] of opinions)
      verdicts.set(id, [replacing(verdicts.get(id) ?? [], opinion, editor)]);
    sync(true);
  }

  sync(false);
  return {
    snapshot: () => current,
    subscribe(listener) {
      const onStorage = (): void => sync(false);
      if (listeners.add(listener).size === 1) window.onstorage = onStorage;
      return () => listeners.delete(listener);
    },
    record(items, change, action) {
      const steps = items.map((item) => {
        const earlier = opinionOn(fingerprintOf(item), verdicts.get(item.id));
        return { id: item.id, earlier, next: change(fingerprintOf(item), earlier) };
      });
      if (action && steps.length > 0)
        history.push({ action, earlier: steps.map(({ id, earlier }) => [id, earlier]) });
      apply(steps.map(({ id, next }) => [id, next]));
    },
    undo() {
      const { earlier = [] } = history.pop() ?? {};
      // What was typed after the decision is kept.
      apply(
        earlier.map(([id, opinion]) => {
          const { note } = opinionOn(opinion.fingerprint, verdicts.get(id));
          return [id, { ...opinion, note: note || opinion.note }];
        }),
      );
      return earlier[0]?.[0];
    },
    add(others) {
      verdicts = new Map(verdicts);
      for (const [id, given] of others) verdicts.set(id, mergeOne(verdicts.get(id), given));
      sync(true);
    },
    setAside() {
      if (current.trouble?.kind !== 'unreadable') return;
      const [shelf, from] = [open(), current.trouble.key];
      shelf.setItem(`${from}:set-aside:${new Date().toISOString()}`, shelf.getItem(from) ?? '');
      shelf.removeItem(from);
      sync(true);
    },
  };
}
