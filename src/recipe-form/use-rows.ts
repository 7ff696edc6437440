import { useMemo, useState, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import { useFieldArray } from 'react-hook-form';
import { useLatest } from '../core/use-latest.ts';
import { scrollIntoView, scrollToStatus } from '../form/use-reveal.ts';
import type { Submission } from '../form/use-submission.ts';
import type { Draft, DraftRow } from './draft.ts';
import type { Recipe } from './recipe-schema.ts';

/** What a press of one of the rows' buttons came to. `row` is counted from 1. */
export type RowEvent =
  { type: 'limit-reached' } | { type: 'moved' | 'removed' | 'restored'; row: number; rows: number };

const CONTROLS = {
  name: 'input',
  up: '[data-action="up"]',
  down: '[data-action="down"]',
  remove: '[data-action="remove"]',
};

export interface RowActions {
  add(): void;
  move(index: number, direction: 'up' | 'down'): void;
  remove(index: number): void;
  /** Puts back the last row that was removed, and gives focus to this control of it. */
  undo(focus: 'name' | 'remove'): void;
}

export interface Rows {
  ids: string[];
  /** Keeps its identity. */
  actions: RowActions;
  /** The last event. An added row has none: it takes the focus instead. */
  event: RowEvent | undefined;
  canUndo: boolean;
  clearEvent(): void;
  clearUndo(): void;
}

/** The ingredient rows inside `group`, and what can be done to them. */
export function useRows(
  group: RefObject<HTMLFieldSetElement | null>,
  { form, readInputs, onEdit }: Submission<Draft, Recipe>,
  limit: number,
): Rows {
  const { control, getValues, trigger } = form;
  const { isSubmitted } = form.formState;
  const { fields, append, insert, remove, swap } = useFieldArray({ control, name: 'ingredients' });
  const [event, setEvent] = useState<RowEvent>();
  const [removed, setRemoved] = useState<{ index: number; row: DraftRow }[]>([]);
  const latest = useLatest({ limit, removed, isSubmitted });

  const actions = useMemo<RowActions>(() => {
    const shownRows = (): DraftRow[] =>
      group.current ? readInputs(group.current).ingredients : [];
    const count = (): number => getValues('ingredients').length;

    /** Renders at once, so that the control which gets the focus already has its new number. */
    const change = (edit: () => void, event: RowEvent): void =>
      flushSync(() => {
        edit();
        setEvent(event);
        onEdit(getValues());
      });

    const focusRow = (index: number, name: keyof typeof CONTROLS): void => {
      const row = group.current?.querySelectorAll('li')[index];
      row?.querySelector<HTMLElement>(CONTROLS[name])?.focus({ preventScroll: true });
      scrollIntoView(row);
    };

    const sayLimit = (): void => {
      flushSync(() => setEvent({ type: 'limit-reached' }));
      scrollToStatus(group.current?.form);
    };

    return {
      add() {
        if (count() >= latest.current.limit) return sayLimit();
        append({ name: '', amount: '' });
        setEvent(undefined);
        onEdit(getValues());
      },
      move(from, direction) {
        const to = direction === 'up' ? from - 1 : from + 1;
        change(() => swap(from, to), { type: 'moved', row: to + 1, rows: shownRows().length });
        focusRow(to, direction);
      },
      remove(index) {
        const row = shownRows()[index];
        if (!row) return;
        const left = count() - 1;
        const edit = (): void => {
          remove(index);
          setRemoved([...latest.current.removed, { index, row }]);
        };
        change(edit, { type: 'removed', row: index + 1, rows: left });
        if (left > 0) focusRow(Math.min(index, left - 1), 'remove');
        else group.current?.querySelector<HTMLElement>('.cw-ingredient-add')?.focus();
      },
      undo(focus) {
        const last = latest.current.removed.at(-1);
        if (!last) return;
        const rows = shownRows().length;
        if (rows >= latest.current.limit) return sayLimit();
        const index = Math.min(last.index, rows);
        const edit = (): void => {
          insert(index, last.row, { shouldFocus: false });
          setRemoved(latest.current.removed.slice(0, -1));
        };
        change(edit, { type: 'restored', row: index + 1, rows: rows + 1 });
        focusRow(index, focus);
        // The library leaves a new row unchecked, and this one may have had a message.
        if (latest.current.isSubmitted) void trigger('ingredients');
      },
    };
  }, [group, latest, readInputs, getValues, trigger, onEdit, append, insert, remove, swap]);

  const isStale = event?.type === 'limit-reached' && fields.length < limit;
  return {
    ids: fields.map(({ id }) => id),
    actions,
    event: isStale ? undefined : event,
    canUndo: removed.length > 0,
    clearEvent: () => setEvent(undefined),
    clearUndo: () => setRemoved([]),
  };
}
