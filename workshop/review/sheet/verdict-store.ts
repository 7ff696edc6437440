import type { ReviewItem, Review } from '../model/review.ts';
import type { Opinion, Verdict, Verdicts } from '../model/verdict.ts';
import { undone, type Step } from '../verdicts/history.ts';
import { spentFilter } from '../verdicts/spent.ts';
import {
  fingerprintOf,
  isSameVerdict,
  merge,
  mergeOne,
  opinionOn,
  replacing,
  type Edit,
} from '../verdicts/verdict.ts';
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

type Change = (fingerprint: string, earlier: Opinion) => Opinion;

/** A verdict whose picture is not in this review has only the picture's id. */
type Subject = ReviewItem | { id: string; status: 'absent' };

export interface VerdictStore {
  snapshot(): Snapshot;
  subscribe(listener: () => void): () => void;
  /** With a name for the action, it can be undone. */
  record(subjects: Subject[], change: Change, action?: string): void;
  /** Merges a colleague's verdicts, as one step. */
  add(verdicts: Verdicts, action: string): void;
  /** Gives the step that it took back. */
  undo(): Step | undefined;
  /** Gives a function that returns to this moment, as if nothing had been done since. */
  checkpoint(): () => void;
  announce(message: string): void;
  /** Moves what cannot be read to a key of its own, so that saving can go on. */
  setAside(): void;
}

const areSame = (a: Verdict[], b: Verdict[]): boolean =>
  a.length === b.length && a.every((one) => b.some((other) => isSameVerdict(one, other)));

export function createVerdictStore(review: Review, storage: VerdictStorage): VerdictStore {
  const editor = Math.random().toString(36).slice(2, 8);
  let editCount = 0;
  const nextEdit = (): Edit => ({ editor, number: ++editCount });
  const listeners = new Set<() => void>();
  const withoutSpent = spentFilter(review);
  const committed = new Map(review.verdicts);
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

  refresh();
  return {
    snapshot: () => current,
    subscribe(listener) {
      listeners.add(listener);
      window.onstorage = refresh;
      return () => listeners.delete(listener);
    },
    record(subjects, change, action) {
      load();
      const shown = withoutSpent(verdicts);
      const edit = nextEdit();
      const changes = subjects.map((subject) => {
        const { id } = subject;
        const fingerprint = subject.status === 'absent' ? '' : fingerprintOf(subject);
        const earlier = opinionOn(fingerprint, shown.get(id));
        const given = replacing(verdicts.get(id) ?? [], change(fingerprint, earlier), edit);
        return { id, earlier, given };
      });
      if (action) history = [...history, { kind: 'decision', action, changes }];
      const next = new Map(verdicts);
      for (const { id, given } of changes) next.set(id, [given]);
      save(next);
    },
    add(others, action) {
      load();
      const changes = [...others]
        .map(([id, given]) => {
          const earlier = verdicts.get(id) ?? [];
          return { id, earlier, merged: mergeOne(earlier, given) };
        })
        .filter(({ earlier, merged }) => !areSame(earlier, merged));
      if (changes.length > 0) history = [...history, { kind: 'import', action, changes }];
      save(merge(verdicts, others));
    },
    undo() {
      const step = history.at(-1);
      if (!step) return undefined;
      load();
      history = history.slice(0, -1);
      undoneStep = step;
      save(undone(verdicts, step, nextEdit()), `Undone: ${step.action}`);
      return step;
    },
    checkpoint() {
      const then = { verdicts, history };
      return () => {
        history = then.history;
        if (verdicts !== then.verdicts) save(then.verdicts);
      };
    },
    announce: publish,
    setAside() {
      storage.setAside();
      load();
      save(verdicts);
    },
  };
}
