import { memo, useId, type ReactElement } from 'react';
import { describedBy, FieldError } from '../form/Field.tsx';
import type { Bind } from '../form/use-fields.ts';
import type { Draft } from './draft.ts';
import type { Labels } from './labels.ts';

interface IngredientRowProps {
  index: number;
  isLast: boolean;
  nameError: string | undefined;
  amountError: string | undefined;
  text: Labels;
  bind: Bind<Draft>;
  onMove(from: number, to: number): void;
  onRemove(index: number): void;
}

interface RowButtonProps {
  action: 'up' | 'down' | 'remove';
  label: string;
  /** It keeps its focus and its tab stop, so a row can be moved all the way to an end. */
  unavailable?: boolean;
  onClick(): void;
}

function RowButton({ action, label, unavailable, onClick }: RowButtonProps): ReactElement {
  return (
    <button
      type="button"
      className="cw-button cw-ingredient-button"
      data-action={action}
      aria-label={label}
      aria-disabled={unavailable || undefined}
      onClick={unavailable ? undefined : onClick}
    />
  );
}

/** Every prop is a primitive or keeps its identity, so a change to one row renders no other. */
export const IngredientRow = memo(function IngredientRow({
  index,
  isLast,
  nameError,
  amountError,
  text,
  bind,
  onMove,
  onRemove,
}: IngredientRowProps): ReactElement {
  const [nameErrorId, amountErrorId] = [useId(), useId()];
  const row = index + 1;
  const name = `ingredients.${index}.name` as const;
  return (
    <li className="cw-ingredient">
      <input
        className="cw-input"
        aria-label={text.ingredientName(row)}
        autoComplete="off"
        {...describedBy(nameErrorId, nameError)}
        {...bind(name)}
      />
      <input
        className="cw-input"
        aria-label={text.ingredientAmount(row)}
        autoComplete="off"
        {...describedBy(amountErrorId, amountError)}
        {...bind(`ingredients.${index}.amount`, name)}
      />
      <div className="cw-ingredient-buttons">
        <RowButton
          action="up"
          label={text.moveUp(row)}
          unavailable={index === 0}
          onClick={() => onMove(index, index - 1)}
        />
        <RowButton
          action="down"
          label={text.moveDown(row)}
          unavailable={isLast}
          onClick={() => onMove(index, index + 1)}
        />
        <RowButton action="remove" label={text.remove(row)} onClick={() => onRemove(index)} />
      </div>
      <FieldError id={nameErrorId} error={nameError} />
      <FieldError id={amountErrorId} error={amountError} />
    </li>
  );
});
