// Where a browser keeps a review's verdicts.
import { messageOf } from '../../lib/text.ts';
import { storyIdOf, type Review } from '../model/review.ts';
import type { Verdicts } from '../model/verdict.ts';
import { formatVerdicts, parseVerdicts } from '../verdicts/file.ts';
import { merge } from '../verdicts/merge.ts';

/** Version 1 kept the verdicts of every review here. It is read, and never written. */
export const VERSION_1_KEY = 'component-workshop:verdicts';

/** Why verdicts are not being kept. */
export type StorageError =
  { kind: 'blocked' } | { kind: 'unreadable'; key: string; problem: string };

export interface VerdictStorage {
  /** Null if nothing has changed since the last read or write. */
  readIfChanged(): Verdicts | null;
  /** Tells whether they were stored. */
  write(verdicts: Verdicts): boolean;
  error(): StorageError | null;
  setAside(): void;
}

type StorageLike = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

/** Every run of one branch shares its verdicts. A review with no branch is known by its folder. */
function keysOf({ change, base }: Review, path: string): { own: string; older: string[] } {
  const ofFolder = `${VERSION_1_KEY}:${path.replace(/[^/]*$/, '')}`;
  if (!change) return { own: ofFolder, older: [VERSION_1_KEY] };
  // Earlier releases knew these reviews by their folder, though they have a branch.
  const wasByFolder = !base || ('ref' in base && base.ref.startsWith('HEAD'));
  return {
    own: `${VERSION_1_KEY}:${change.project}#${change.branch}`,
    older: wasByFolder ? [VERSION_1_KEY, ofFolder] : [VERSION_1_KEY],
  };
}

/** `open` is a function because a browser that blocks storage throws at the mere mention of it. */
export function verdictStorage(
  review: Review,
  path: string,
  open: () => StorageLike,
): VerdictStorage {
  const { own, older } = keysOf(review, path);
  const stories = new Set([...review.pictures, ...review.failures].map(({ storyId }) => storyId));
  /** Undefined until the first read. */
  let lastText: string | null | undefined;
  let unreadable: Extract<StorageError, { kind: 'unreadable' }>[] = [];
  let isBlocked = false;
  const isOwnUnreadable = (): boolean => unreadable.some(({ key }) => key === own);

  function read(key: string): Verdicts {
    const text = open().getItem(key);
    if (text === null) return new Map();
    try {
      const stored = parseVerdicts(text, 'What this browser has stored');
      // The older keys hold the verdicts of other reviews too.
      return new Map([...stored].filter(([id]) => key === own || stories.has(storyIdOf(id))));
    } catch (error) {
      unreadable.push({ kind: 'unreadable', key, problem: messageOf(error) });
      return new Map();
    }
  }

  return {
    readIfChanged() {
      try {
        const text = open().getItem(own);
        if (text === lastText) return null;
        const isFirstRead = lastText === undefined;
        lastText = text;
        unreadable = [];
        const stored = merge(...[own, ...older].map(read));
        // What has been wiped or damaged meanwhile is no reason to forget what the page holds.
        return isFirstRead || (text !== null && !isOwnUnreadable()) ? stored : null;
      } catch {
        isBlocked = true;
        return null;
      }
    },
    write(verdicts) {
      if (isOwnUnreadable()) return false;
      const text = formatVerdicts(verdicts);
      try {
        open().setItem(own, text);
        lastText = text;
        isBlocked = false;
      } catch {
        isBlocked = true;
      }
      return !isBlocked;
    },
    error: () => (isBlocked ? { kind: 'blocked' } : (unreadable[0] ?? null)),
    setAside() {
      const key = unreadable[0]?.key;
      if (key === undefined) return;
      const storage = open();
      storage.setItem(`${key}:set-aside:${new Date().toISOString()}`, storage.getItem(key) ?? '');
      storage.removeItem(key);
      unreadable.shift();
    },
  };
}
