import { expect } from '@storybook/test';
import type { Ingredient } from '../../src/index.ts';
import type { KeyContext } from '../../workshop/contract/key-table.ts';
import { formIn, type FormDriver } from '../support/forms.ts';

export interface RecipeDriver extends FormDriver {
  /** Asserts every row, in order. */
  lists(ingredients: Ingredient[]): Promise<void>;
}

export function recipeIn(canvas: KeyContext['canvas']): RecipeDriver {
  const form = formIn(canvas);
  return {
    ...form,
    async lists(ingredients) {
      await expect(canvas.queryAllByRole('listitem')).toHaveLength(ingredients.length);
      for (const [index, { name, amount }] of ingredients.entries()) {
        const row = `Ingredient ${index + 1}`;
        await form.holds({ [`${row} name`]: name, [`${row} amount`]: amount });
      }
    },
  };
}
