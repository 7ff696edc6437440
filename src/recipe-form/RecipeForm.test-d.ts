import { expectTypeOf, test } from 'vitest';
import { RecipeForm, type Recipe } from './index.ts';

const defaultValues = { ingredients: [{ id: 7, name: 'Egg', amount: '2' }] };

test("`stored` has the type of the app's own ingredient, and a handler can still take a `Recipe`", () => {
  RecipeForm({
    defaultValues,
    keepStored: true,
    saveData: ({ ingredients }) =>
      expectTypeOf(ingredients[0]?.stored?.id).toEqualTypeOf<number | undefined>(),
  });
  RecipeForm({ defaultValues, saveData: (recipe) => expectTypeOf(recipe).toExtend<Recipe>() });
});
