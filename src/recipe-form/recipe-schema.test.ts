import { expect, test } from 'vitest';
import { createRecipeSchema, recipeSchema, type Recipe } from './recipe-schema.ts';

const EGG = { name: 'Egg', amount: '2' };
const BLANK = { name: ' ', amount: '' };
const RECIPE: Recipe = { name: 'Omelette', description: '', amount: 1, ingredients: [EGG] };
const MALFORMED = 'Send the recipe as an object, with its ingredients as a list of objects.';
const NAMELESS = 'Enter a name for this ingredient, or remove it.';
const TOO_LONG = 'Enter 200 characters or fewer.';

const faults = (input: unknown, schema = recipeSchema): string[] =>
  schema.safeParse(input).error?.issues.map(({ path, message }) => `${path}: ${message}`) ?? [];

test('it trims and types what the fields hold, and leaves out blank rows', () => {
  const ingredients = [BLANK, { name: ' Egg', amount: '2 ' }, BLANK];
  const typed = { name: 'Omelette ', description: '\n', amount: '1', ingredients };
  expect(recipeSchema.parse(typed)).toEqual(RECIPE);
});

test('what is optional may be left out', () => {
  expect(recipeSchema.parse({ name: 'Omelette', amount: 1 })).toEqual({
    ...RECIPE,
    ingredients: [],
  });
});

test('it takes a payload at every limit as it is', () => {
  const long = 'a'.repeat(200);
  const ingredients = Array.from({ length: 500 }, () => ({ name: long, amount: long }));
  const recipe = { name: long, description: '👩🏽‍🍳'.repeat(100), amount: 10, ingredients };
  expect(recipeSchema.parse(recipe)).toEqual(recipe);
});

test.each<[string, object]>([
  ['name: Enter a name for the recipe.', { name: ' ' }],
  [`name: ${TOO_LONG}`, { name: 'a'.repeat(201) }],
  ['description: Enter 100 characters or fewer.', { description: 'a'.repeat(101) }],
  ['description: Enter 100 characters or fewer.', { description: 7 }],
  ['amount: Enter the number of servings.', { amount: '' }],
  ['amount: Enter a whole number from 1 to 10.', { amount: 0 }],
  ['amount: Enter a whole number from 1 to 10.', { amount: 11 }],
  [`ingredients,1,name: ${NAMELESS}`, { ingredients: [BLANK, { ...EGG, name: '' }] }],
  [`ingredients,0,name: ${TOO_LONG}`, { ingredients: [{ ...EGG, name: 'a'.repeat(201) }] }],
  [`ingredients,0,amount: ${TOO_LONG}`, { ingredients: [{ ...EGG, amount: 'a'.repeat(201) }] }],
  [
    'ingredients,501,name: Remove ingredients until there are 500 or fewer.',
    { ingredients: [BLANK, ...Array<object>(502).fill(EGG)] },
  ],
  [`ingredients: ${MALFORMED}`, { ingredients: 'Egg' }],
  [`ingredients,0: ${MALFORMED}`, { ingredients: [null] }],
])('one fault gets only "%s"', (fault, change) => {
  expect(faults({ ...RECIPE, ...change })).toEqual([fault]);
});

test('a row can have a message on each of its fields', () => {
  expect(faults({ ...RECIPE, ingredients: [{ name: '', amount: 'a'.repeat(2 ** 20) }] })).toEqual([
    `ingredients,0,amount: ${TOO_LONG}`,
    `ingredients,0,name: ${NAMELESS}`,
  ]);
});

test('the limit and the messages can be changed', () => {
  const schema = createRecipeSchema({ maxIngredients: 1, messages: { malformed: 'Non.' } });
  expect(faults('Omelette', schema)).toEqual([': Non.']);
  expect(faults({ ...RECIPE, ingredients: [EGG, EGG] }, schema)).toEqual([
    'ingredients,1,name: Remove ingredients until there are 1 or fewer.',
  ]);
  expect(() => createRecipeSchema({ maxIngredients: 0 })).toThrow(/^maxIngredients must be/);
});

test('the limits on servings and on the description can be changed', () => {
  const schema = createRecipeSchema({ maxServings: 40, maxDescription: 3 });
  expect(faults({ ...RECIPE, amount: 40, description: 'Hot' }, schema)).toEqual([]);
  expect(faults({ ...RECIPE, amount: 41, description: 'Cold' }, schema)).toEqual([
    'description: Enter 3 characters or fewer.',
    'amount: Enter a whole number from 1 to 40.',
  ]);
  expect(() => createRecipeSchema({ maxServings: 0 })).toThrow(/^maxServings must be/);
  expect(() => createRecipeSchema({ maxDescription: 1.5 })).toThrow(/^maxDescription must be/);
});
