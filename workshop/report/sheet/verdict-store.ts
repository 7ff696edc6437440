import type { Picture } from '../../review/model.ts';
import { VERSION, decisionOn, fingerprint, parseVerdicts } from './verdicts.ts';
import type { Verdict, Verdicts } from './verdicts.ts';

export const KEY = 'component-workshop:verdicts';

/** Why verdicts are not being kept. */
export type Trouble = 'blocked' | 'unreadable' | 'newer';

export interface Snapshot {
  verdicts: Verdicts;
  trouble: Trouble | null;
  hasUnsaved: boolean;
}

export interface VerdictStore {
  snapshot(): Snapshot;
  subscribe(listener: () => void): () => void;
  record(picture: Picture, change: Partial<Pick<Verdict, 'decision' | 'note'>>): void;
  /** Moves what cannot be read to a key of its own, so that saving can go on. */
  setAside(): void;
}

type Shelf = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

/** `open` is a function because a browser that blocks storage throws at the mere mention of it. */
export function createVerdictStore(open: () => Shelf): VerdictStore {
  const listeners = new Set<() => void>();
  let unsaved: Verdicts = {};
  let current: Snapshot = { verdicts: {}, trouble: null, hasUnsaved: false };
  const hasUnsaved = (): boolean => Object.keys(unsaved).length > 0;

  /** Reads before each write, since another tab may have written since. */
  function save(before?: (shelf: Shelf) => void): Pick<Snapshot, 'verdicts' | 'trouble'> {
    let verdicts = { ...current.verdicts, ...unsaved };
    try {
      const shelf = open();
      before?.(shelf);
      const stored = parseVerdicts(shelf.getItem(KEY));
      if (typeof stored === 'string') return { verdicts, trouble: stored };
      verdicts = { ...stored, ...unsaved };
      if (hasUnsaved()) shelf.setItem(KEY, JSON.stringify({ version: VERSION, verdicts }));
      unsaved = {};
      return { verdicts, trouble: null };
    } catch {
      return { verdicts, trouble: 'blocked' };
    }
  }

  function sync(before?: (shelf: Shelf) => void): void {
    current = { ...save(before), hasUnsaved: hasUnsaved() };
    for (const listener of listeners) listener();
  }

  sync();
  return {
    snapshot: () => current,
    subscribe(listener) {
      const onStorage = (): void => sync();
      listeners.add(listener);
      addEventListener('storage', onStorage);
      return () => {
        listeners.delete(listener);
        removeEventListener('storage', onStorage);
      };
    },
    record(picture, change) {
      const earlier = current.verdicts[picture.id];
      const kept = { decision: decisionOn(picture, earlier), note: earlier?.note ?? '' };
      const verdict = { fingerprint: fingerprint(picture), ...kept, ...change };
      unsaved = { ...unsaved, [picture.id]: verdict };
      sync();
    },
    setAside: () =>
      sync((shelf) => {
        shelf.setItem(`${KEY}:set-aside:${new Date().toISOString()}`, shelf.getItem(KEY) ?? '');
        shelf.removeItem(KEY);
      }),
  };
}
