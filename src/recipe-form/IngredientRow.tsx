import { memo, useId, type ReactElement } from 'react';
import { describedBy, FieldError } from '../form/Field.tsx';
import type { Bind } from '../form/use-fields.ts';
import type { Draft } from './draft.ts';
import type { Labels } from './labels.ts';
import { RowButton } from './RowButton.tsx';
import type { RowActions } from './use-rows.ts';

interface IngredientRowProps {
  index: number;
  isLast: boolean;
  nameError: string | undefined;
  amountError: string | undefined;
  text: Labels;
  bind: Bind<Draft>;
  actions: RowActions;
}

/** Every prop is a primitive or keeps its identity, so a change to one row renders no other. */
export const IngredientRow = memo(function IngredientRow({
  index,
  isLast,
  nameError,
  amountError,
  text,
  bind,
  actions,
}: IngredientRowProps): ReactElement {
  const nameErrorId = useId();
  const amountErrorId = useId();
  const row = index + 1;
  const name = `ingredients.${index}.name` as const;
  const button = { className: 'cw-ingredient-button', actions };
  return (
    // The stylesheet shows these as labels where the fields are one above the other.
    <li className="cw-ingredient" data-name={text.nameColumn} data-amount={text.amountColumn}>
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
          {...button}
          data-action="up"
          aria-label={text.moveUp(row)}
          unavailable={index === 0}
          onPress={() => actions.move(index, 'up')}
        />
        <RowButton
          {...button}
          data-action="down"
          aria-label={text.moveDown(row)}
          unavailable={isLast}
          onPress={() => actions.move(index, 'down')}
        />
        <RowButton
          {...button}
          data-action="remove"
          aria-label={text.remove(row)}
          onPress={() => actions.remove(index)}
        />
      </div>
      <FieldError id={nameErrorId} error={nameError} />
      <FieldError id={amountErrorId} error={amountError} />
    </li>
  );
});
