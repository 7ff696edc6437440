import { storedText } from '../form/stored-text.ts';
import { isFilled } from '../form/text.ts';
import type { Ingredient, Recipe } from './recipe-schema.ts';

export interface DraftRow extends Ingredient {
  /** Its place among the stored ingredients. A row that the user added has none. */
  storedIndex?: number;
}

/** What the fields hold: a recipe whose servings are still text. */
export type Draft = Omit<Recipe, 'amount' | 'ingredients'> & {
  amount: string;
  ingredients: DraftRow[];
};

/** A recipe whose ingredients have more to them, such as an id. */
export interface RecipeOf<Row> extends Omit<Recipe, 'ingredients'> {
  ingredients: Row[];
}

/** Under `keepStored`, `stored` is the object in `defaultValues` that a row began as, if any. */
export type RecipeWithStored<Stored = Ingredient> = RecipeOf<Ingredient & { stored?: Stored }>;

/** A copy of the stored list, which later changes to `defaultValues` leave alone. */
export function storedIngredients(recipe: Partial<Recipe> | undefined): Ingredient[] {
  const list: unknown = recipe?.ingredients ?? [];
  if (Array.isArray(list)) return [...list];
  // Showing no rows would erase the stored ones at the next save.
  throw new TypeError(`defaultValues.ingredients must be a list, but is ${storedText(list)}.`);
}

/** A row that is `null` is left out, and one that is only text is a name. */
function toRows(row: unknown, storedIndex: number): DraftRow[] {
  if (row === null || row === undefined) return [];
  const isObject = typeof row === 'object' && !Array.isArray(row);
  const { name, amount }: { name?: unknown; amount?: unknown } = isObject ? row : { name: row };
  return [{ name: storedText(name), amount: storedText(amount), storedIndex }];
}

export function toDraft(recipe: Partial<Recipe> | undefined): Draft {
  return {
    name: storedText(recipe?.name),
    description: storedText(recipe?.description),
    amount: storedText(recipe?.amount),
    ingredients: storedIngredients(recipe).flatMap(toRows),
  };
}

/** Adds to each saved ingredient the stored one that its row began as. */
export function withStored(recipe: Recipe, sent: Draft, stored: Ingredient[]): RecipeWithStored {
  // The schema leaves out the rows with no name.
  const rows = sent.ingredients.filter(({ name }) => isFilled(name));
  const ingredients = recipe.ingredients.map((ingredient, index) => {
    const storedIndex = rows[index]?.storedIndex;
    return storedIndex === undefined ? ingredient : { ...ingredient, stored: stored[storedIndex] };
  });
  return { ...recipe, ingredients };
}
