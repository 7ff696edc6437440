import { useFieldArray, useForm } from 'react-hook-form';
import type { Contender } from '../contender.ts';

/** RecipeForm's rows as react-hook-form's guide would write them, with the same controls. */
export const contender: Contender = (nodes) => {
  const ingredients = nodes.map(({ content: name }) => ({ name, amount: '1 cup' }));
  return function NaiveForm() {
    const { control, register } = useForm({
      defaultValues: { name: '', description: '', amount: '', ingredients },
    });
    const { fields, append, remove, move } = useFieldArray({ control, name: 'ingredients' });
    return (
      <form className="cw-root cw-card">
        <h2>New recipe</h2>
        <label>
          Name <input className="cw-input" {...register('name')} />
        </label>
        <label>
          Description <textarea className="cw-input" {...register('description')} />
        </label>
        <label>
          Servings <input className="cw-input" {...register('amount')} />
        </label>
        {fields.map(({ id }, index) => {
          const row = `ingredient ${index + 1}`;
          const button = (label: string, sign: string, onClick: () => void) => (
            <button type="button" className="cw-button" aria-label={label} onClick={onClick}>
              {sign}
            </button>
          );
          return (
            <div key={id} style={{ display: 'flex', gap: 8 }}>
              <input
                className="cw-input"
                aria-label={`Ingredient ${index + 1} name`}
                {...register(`ingredients.${index}.name`)}
              />
              <input
                className="cw-input"
                aria-label={`Ingredient ${index + 1} amount`}
                {...register(`ingredients.${index}.amount`)}
              />
              {button(`Move ${row} up`, '↑', () => move(index, index - 1))}
              {button(`Move ${row} down`, '↓', () => move(index, index + 1))}
              {button(`Remove ${row}`, '×', () => remove(index))}
            </div>
          );
        })}
        <button
          type="button"
          className="cw-button"
          onClick={() => append({ name: '', amount: '' })}
        >
          Add ingredient
        </button>
        <button className="cw-button">Save</button>
      </form>
    );
  };
};

export const isGivenItsData = true;
