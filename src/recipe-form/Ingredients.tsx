import { useId, type ReactElement, type RefObject } from 'react';
import { FocusKeeper } from '../core/FocusKeeper.tsx';
import type { Fields } from '../form/use-fields.ts';
import type { Draft } from './draft.ts';
import { IngredientRow } from './IngredientRow.tsx';
import type { Labels } from './labels.ts';
import type { Recipe } from './recipe-schema.ts';
import { RowButton } from './RowButton.tsx';
import type { Rows } from './use-rows.ts';

interface IngredientsProps {
  groupRef: RefObject<HTMLFieldSetElement | null>;
  fields: Fields<Draft, Recipe>;
  rows: Rows;
  text: Labels;
}

/** The list of ingredient rows, and the buttons that add one and put one back. */
export function Ingredients({
  groupRef,
  fields,
  rows: { ids, actions, canUndo },
  text,
}: IngredientsProps): ReactElement {
  const errors = fields.form.formState.errors.ingredients;
  // An id keeps the footer in Chromium's accessibility tree. Without it, Orca does not say where
  // focus has gone when Undo goes away.
  const footerId = useId();
  return (
    // A reset replaces the rows, and takes Undo away.
    <FocusKeeper root={groupRef} focusFallback=".cw-ingredient-add">
      <fieldset ref={groupRef} className="cw-ingredients">
        <legend>{text.ingredients}</legend>

        {ids.length > 0 && (
          <>
            <div className="cw-ingredient cw-ingredient-columns" aria-hidden="true">
              <span>{text.nameColumn}</span>
              <span>{text.amountColumn}</span>
            </div>
            <ol>
              {ids.map((id, index) => (
                <IngredientRow
                  key={id}
                  index={index}
                  isLast={index === ids.length - 1}
                  nameError={errors?.[index]?.name?.message}
                  amountError={errors?.[index]?.amount?.message}
                  text={text}
                  bind={fields.bind}
                  actions={actions}
                />
              ))}
            </ol>
          </>
        )}
        <div id={footerId} className="cw-ingredients-footer">
          <RowButton
            data-action="add"
            className="cw-ingredient-add"
            actions={actions}
            onPress={actions.add}
          >
            {text.addIngredient}
          </RowButton>
          {canUndo && (
            <RowButton data-action="undo" actions={actions} onPress={() => actions.undo('name')}>
              {text.undoRemove}
            </RowButton>
          )}
        </div>
      </fieldset>
    </FocusKeeper>
  );
}
