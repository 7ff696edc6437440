import { useCallback, useRef, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { useFieldArray } from 'react-hook-form';
import type { Fields } from '../form/use-fields.ts';
import type { Draft } from './draft.ts';
import { IngredientRow } from './IngredientRow.tsx';
import type { Labels } from './labels.ts';
import type { Recipe } from './recipe-schema.ts';

/** What a press of one of the rows' buttons came to. `row` is counted from 1. */
export type RowEvent =
  { type: 'limit-reached' } | { type: 'moved' | 'removed'; row: number; rows: number };

interface IngredientsProps {
  fields: Fields<Draft, Recipe>;
  limit: number;
  text: Labels;
  /** Must keep its identity. An added row comes with no event: it takes the focus instead. */
  onEvent(event?: RowEvent): void;
}

/** The list of ingredient rows, and the button that adds one. */
export function Ingredients({ fields, limit, text, onEvent }: IngredientsProps): ReactElement {
  const { control, formState, getValues } = fields.form;
  const { fields: rows, append, remove, swap } = useFieldArray({ control, name: 'ingredients' });
  const group = useRef<HTMLFieldSetElement>(null);
  const addButton = useRef<HTMLButtonElement>(null);

  const add = (): void => {
    if (rows.length >= limit) return onEvent({ type: 'limit-reached' });
    append({ name: '', amount: '' });
    onEvent();
  };

  const onMove = useCallback(
    (from: number, to: number) => {
      swap(from, to);
      onEvent({ type: 'moved', row: to + 1, rows: getValues('ingredients').length });
    },
    [swap, onEvent, getValues],
  );

  const onRemove = useCallback(
    (index: number) => {
      // At once, so that the button which inherits the focus already has its new number.
      flushSync(() => remove(index));
      const left = [
        ...(group.current?.querySelectorAll<HTMLElement>('[data-action=remove]') ?? []),
      ];
      (left[index] ?? left.at(-1) ?? addButton.current)?.focus();
      onEvent({ type: 'removed', row: index + 1, rows: left.length });
    },
    [remove, onEvent],
  );

  return (
    <fieldset ref={group} className="cw-ingredients">
      <legend>{text.ingredients}</legend>
      {rows.length > 0 && (
        <>
          <div className="cw-ingredient cw-ingredient-columns" aria-hidden="true">
            <span>{text.nameColumn}</span>
            <span>{text.amountColumn}</span>
          </div>
          <ol>
            {rows.map(({ id }, index) => (
              <IngredientRow
                key={id}
                index={index}
                isLast={index === rows.length - 1}
                nameError={formState.errors.ingredients?.[index]?.name?.message}
                amountError={formState.errors.ingredients?.[index]?.amount?.message}
                text={text}
                bind={fields.bind}
                onMove={onMove}
                onRemove={onRemove}
              />
            ))}
          </ol>
        </>
      )}
      <button ref={addButton} type="button" className="cw-button cw-ingredient-add" onClick={add}>
        {text.addIngredient}
      </button>
    </fieldset>
  );
}
