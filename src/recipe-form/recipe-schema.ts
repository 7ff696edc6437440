import * as z from 'zod/mini';
import { withDefaults } from '../core/messages.ts';
import { NAME_LIMIT, optionalText, requiredText, wholeNumber } from '../form/rules.ts';
import { isFilled } from '../form/text.ts';
import { assertLimit } from '../form/whole-number.ts';

export const MAX_DESCRIPTION = 100;
export const MAX_SERVINGS = 10;
export const MAX_INGREDIENTS = 500;

export interface RecipeSchemaMessages {
  nameMissing: string;
  servingsMissing: string;
  servingsInvalid: (min: number, max: number) => string;
  ingredientNameMissing: string;
  /** On the first ingredient past the limit, which only `defaultValues` or a payload can hold. */
  tooManyIngredients: (limit: number) => string;
  tooLong: (limit: number) => string;
  /** For a server that is sent the wrong shape. The form never shows it. */
  malformed: string;
}

export interface RecipeSchemaOptions {
  /** The most ingredients in a recipe. The default is 500. */
  maxIngredients?: number;
  /** The most servings. The default is 10. */
  maxServings?: number;
  /** The most characters in the description. The default is 100. */
  maxDescription?: number;
  /** Replaces any of the messages. */
  messages?: Partial<RecipeSchemaMessages>;
}

const MESSAGES: RecipeSchemaMessages = {
  nameMissing: 'Enter a name for the recipe.',
  servingsMissing: 'Enter the number of servings.',
  servingsInvalid: (min, max) => `Enter a whole number from ${min} to ${max}.`,
  ingredientNameMissing: 'Enter a name for this ingredient, or remove it.',
  tooManyIngredients: (limit) => `Remove ingredients until there are ${limit} or fewer.`,
  tooLong: (limit) => `Enter ${limit} characters or fewer.`,
  malformed: 'Send the recipe as an object, with its ingredients as a list of objects.',
};

function ingredients(limit: number, text: RecipeSchemaMessages) {
  const part = optionalText(NAME_LIMIT, text.tooLong);
  const row = z.object({ name: part, amount: part }, text.malformed).check(
    z.refine(({ name, amount }) => isFilled(name) || !isFilled(amount), {
      error: text.ingredientNameMissing,
      path: ['name'],
    }),
  );
  return z.array(row, text.malformed).check(
    z.superRefine((rows, context) => {
      const excess = rows.filter(({ name }) => isFilled(name))[limit];
      if (!excess) return;
      const path = [rows.indexOf(excess), 'name'];
      context.addIssue({ code: 'custom', message: text.tooManyIngredients(limit), path });
    }),
    // Last, so that the paths of errors still count the blank rows that the form shows.
    z.overwrite((rows) => rows.filter(({ name }) => isFilled(name))),
  );
}

type Limits = Required<Omit<RecipeSchemaOptions, 'messages'>>;

function build(
  { maxIngredients, maxServings: max, maxDescription }: Limits,
  text: RecipeSchemaMessages,
) {
  return z.object(
    {
      name: requiredText(NAME_LIMIT, text.nameMissing, text.tooLong),
      description: optionalText(maxDescription, text.tooLong),
      /** The number of servings. */
      amount: wholeNumber({ min: 1, max }, text.servingsMissing, text.servingsInvalid(1, max)),
      ingredients: z._default(ingredients(maxIngredients, text), []),
    },
    text.malformed,
  );
}

/** `recipeSchema` with other limits or other messages, to match a form that has them. */
export function createRecipeSchema({
  maxIngredients = MAX_INGREDIENTS,
  maxServings = MAX_SERVINGS,
  maxDescription = MAX_DESCRIPTION,
  messages,
}: RecipeSchemaOptions = {}): ReturnType<typeof build> {
  const limits = { maxIngredients, maxServings, maxDescription };
  for (const [name, limit] of Object.entries(limits)) assertLimit(name, limit);
  return build(limits, withDefaults(MESSAGES, messages));
}

/** RecipeForm's rules. It takes what the fields hold or what the form sends, on a server too. */
export const recipeSchema = createRecipeSchema();

export type Recipe = z.output<typeof recipeSchema>;
export type Ingredient = Recipe['ingredients'][number];
