import { count } from '../../lib/text.ts';
import { fullName, itemsOf, type Review } from '../model/review.ts';
import type { Verdict, Verdicts } from '../model/verdict.ts';
import { approvalsOfOtherPictures, type Change } from '../verdicts/changes.ts';
import { undone, type PictureChange, type Step } from '../verdicts/history.ts';
import { areSame, merge, replaced, type Edit } from '../verdicts/merge.ts';
import { spentFilter, toExport } from '../verdicts/spent.ts';
import { formatVerdicts } from '../verdicts/file.ts';
import { fingerprintOf } from '../verdicts/verdict.ts';
import type { StorageError, VerdictStorage } from './verdict-storage.ts';

export interface Snapshot {
  /** Without those that are spent. */
  verdicts: Verdicts;
  storageError: StorageError | null;
  hasUnsaved: boolean;
  /** What Undo would take back. */
  lastStep: Step | undefined;
  /** What Undo last took back. */
  undoneStep: Step | undefined;
  /** Says what the last command did, where its effect does not. */
  message: string;
}

export interface VerdictStore {
  /** The review that the verdicts are read against. */
  review: Review;
  snapshot(): Snapshot;
  subscribe(listener: () => void): () => void;
  /** Changes the verdicts of these pictures, as one step. */
  decide(ids: string[], change: Change, action: string): void;
  /** For a keystroke in a note, which is no step. */
  type(ids: string[], change: Change): void;
  /** Merges a colleague's verdicts, as one step. */
  add(verdicts: Verdicts, action: string): void;
  /** Gives the step that it took back. */
  undo(): Step | undefined;
  /** The text of the file that is passed to colleagues and committed. */
  exported(): string;
  announce(message: string): void;
  /** Moves what cannot be read to a key of its own, so that saving can go on. */
  setAside(): void;
}

const MOST_NAMED = 3;

function exceptFor(ids: string[], review: Review): string {
  if (ids.length === 0) return '';
  const names = new Map(itemsOf(review).map((item) => [item.id, fullName(item)]));
  const named = ids.slice(0, MOST_NAMED).map((id) => names.get(id) ?? id);
  const rest = ids.length > MOST_NAMED ? ` and ${ids.length - MOST_NAMED} more` : '';
  const which = count(ids.length, 'picture that has', 'pictures that have');
  return `, except for ${which} been answered since: ${named.join('; ')}${rest}.`;
}

export function createVerdictStore(review: Review, storage: VerdictStorage): VerdictStore {
  const editor = Math.random().toString(36).slice(2, 8);
  let editCount = 0;
  const nextEdit = (): Edit => ({ editor, number: ++editCount });
  const listeners = new Set<() => void>();
  const withoutSpent = spentFilter(review);
  const committed = new Map(review.verdicts);
  const fingerprints = new Map(itemsOf(review).map((item) => [item.id, fingerprintOf(item)]));
  /** Each keystroke starts again from here, so that no half-typed note is kept as an earlier one. */
  const beforeTyping = new WeakMap<Verdict[], Verdict[]>();
  let verdicts: Verdicts = committed;
  let history: Step[] = [];
  let undoneStep: Step | undefined;
  let hasUnsaved = false;
  let current: Snapshot;

  /**
   * Another tab may have written. It may also have undone an import, which a merge would restore.
   */
  function load(): void {
    const stored = storage.readIfChanged();
    if (stored) verdicts = merge(hasUnsaved ? verdicts : committed, stored);
  }

  function publish(message = ''): void {
    current = {
      verdicts: withoutSpent(verdicts),
      storageError: storage.error(),
      hasUnsaved,
      lastStep: history.at(-1),
      undoneStep,
      message,
    };
    for (const listener of listeners) listener();
  }

  function save(next: Verdicts, message?: string): void {
    verdicts = next;
    hasUnsaved = !storage.write(verdicts);
    publish(message);
  }

  function refresh(): void {
    load();
    publish();
  }

  function changesOf(ids: string[], change: Change, isTyping: boolean): PictureChange[] {
    load();
    const unspent = withoutSpent(verdicts);
    const edit = nextEdit();
    return ids.map((id) => {
      const fingerprint = fingerprints.get(id) ?? '';
      const held = verdicts.get(id) ?? [];
      const before = (isTyping && beforeTyping.get(held)) || held;
      // What is spent on this sheet may be a newer run's approval.
      const opinions = unspent.get(id) ?? approvalsOfOtherPictures(held, fingerprint);
      const changed = change(opinions, fingerprint);
      return { id, fingerprint, before, after: replaced(before, changed, edit) };
    });
  }

  function apply(changes: PictureChange[]): void {
    save(new Map([...verdicts, ...changes.map(({ id, after }) => [id, after] as const)]));
  }

  refresh();
  return {
    review,
    snapshot: () => current,
    subscribe(listener) {
      listeners.add(listener);
      window.onstorage = refresh;
      return () => listeners.delete(listener);
    },
    decide(ids, change, action) {
      const changes = changesOf(ids, change, false);
      history = [...history, { kind: 'decision', action, changes }];
      apply(changes);
    },
    type(ids, change) {
      const changes = changesOf(ids, change, true);
      for (const { before, after } of changes) beforeTyping.set(after, before);
      apply(changes);
    },
    add(others, action) {
      load();
      const changes = [...merge(verdicts, others)]
        .map(([id, after]) => {
          const fingerprint = fingerprints.get(id) ?? '';
          return { id, fingerprint, before: verdicts.get(id) ?? [], after };
        })
        .filter(({ before, after }) => !areSame(before, after));
      if (changes.length > 0) history = [...history, { kind: 'import', action, changes }];
      apply(changes);
    },
    undo() {
      const step = history.at(-1);
      if (!step) return undefined;
      load();
      history = history.slice(0, -1);
      undoneStep = step;
      const { restored, answered } = undone(verdicts, step, nextEdit());
      save(restored, `Undone: ${step.action}${exceptFor(answered, review)}`);
      return step;
    },
    exported: () => formatVerdicts(toExport(verdicts, current.verdicts)),
    announce: publish,
    setAside() {
      storage.setAside();
      load();
      save(verdicts);
    },
  };
}
