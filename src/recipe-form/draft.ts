import type { Recipe } from './recipe-schema.ts';

/** What the fields hold: a recipe whose servings are still text. */
export type Draft = Omit<Recipe, 'amount'> & { amount: string };

/** A stored recipe may have `null` where its type says text, and that is blank too. */
export function toDraft(recipe: Partial<Recipe> | undefined): Draft {
  return {
    name: recipe?.name ?? '',
    description: recipe?.description ?? '',
    amount: String(recipe?.amount ?? ''),
    ingredients: (recipe?.ingredients ?? []).map(({ name, amount }) => ({
      name: name ?? '',
      amount: String(amount ?? ''),
    })),
  };
}
