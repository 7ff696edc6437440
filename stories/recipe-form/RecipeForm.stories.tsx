import type { Meta, StoryObj } from '@storybook/react';
import { expect, fn, userEvent } from '@storybook/test';
import { RecipeForm, type Recipe, type RecipeFormState } from '../../src/index.ts';
import { viewStates, type EveryStateHasAStory } from '../../workshop/contract/view-states.ts';
import { expectSent, followDefaultValues } from '../support/forms.ts';
import { holdNextCall, rendered } from '../support/held-calls.ts';
import { recipeIn } from './driver.ts';
import { FLOUR, MILK, NAMELESS, PANCAKES, SALT, SAVED, UNSAVED } from './fixtures.ts';
import { keys } from './keys.ts';
import type * as stories from './RecipeForm.stories.tsx';

const saveData = fn<(recipe: Recipe) => unknown>();

const meta = {
  title: 'Components/RecipeForm',
  component: RecipeForm,
  args: { saveData },
  decorators: [followDefaultValues],
  parameters: { keys },
} satisfies Meta<typeof RecipeForm>;
export default meta;

type Story = StoryObj<typeof RecipeForm>;
export type Coverage = EveryStateHasAStory<typeof stories, RecipeFormState>;
const endsIn = viewStates<RecipeFormState>();

const pancakes = { defaultValues: PANCAKES };
const oneRow = { defaultValues: { ...PANCAKES, ingredients: [FLOUR] } };

export const Blank = {
  parameters: endsIn('editing'),
  play: async ({ canvas, step }) => {
    const form = recipeIn(canvas);
    await step('It is empty, has no rows, and each field is found by a loose query', async () => {
      await expect(canvas.getByRole('form', { name: 'New recipe' })).toBeVisible();
      await expect(canvas.getByRole('textbox', { name: /name/i })).toBeRequired();
      await expect(canvas.getByLabelText(/description/i)).not.toBeRequired();
      await expect(canvas.getByLabelText(/servings/i)).toHaveAccessibleDescription('1 to 10');
      await expect(canvas.getByText(/save/i)).toBe(form.button('Save'));
      await form.holds({ Name: '', Description: '', Servings: '' });
      await form.lists([]);
      await expect(form.status()).toBeEmptyDOMElement();
    });
  },
} satisfies Story;

export const ThreeFaults = {
  parameters: endsIn('invalid'),
  play: async ({ canvas, step }) => {
    const form = recipeIn(canvas);
    const typed = { Description: 'Stir and stir. '.repeat(8) + 'Eat', Servings: '110' };
    await step('Give no name, 123 characters and 110 servings', async () => {
      await form.fill(typed);
      await expect(canvas.getByText('Optional, 123 of 100 characters')).toBeVisible();
      await form.press('Save');
    });
    await step('There are exactly three alerts, and nothing is cut short or saved', async () => {
      await form.alerts({
        Name: 'Enter a name for the recipe.',
        Description: 'Enter 100 characters or fewer.',
        Servings: 'Enter a whole number from 1 to 10.',
      });
      await form.focuses('Name');
      await form.holds(typed);
      await expectSent(saveData, []);
    });
  },
} satisfies Story;

export const Saved = {
  parameters: endsIn('submitted'),
  play: async ({ canvas, step }) => {
    const form = recipeIn(canvas);
    await step('Fill in the recipe', () => form.fill({ Name: ' Toast ', Servings: '2' }));
    await step('Each added row takes the focus', async () => {
      for (const row of [1, 2]) {
        await form.press('Add ingredient');
        await form.focuses(`Ingredient ${row} name`);
      }
      await userEvent.keyboard('Rye {Tab}1/2');
    });
    await step('Exactly the recipe is saved, without the blank row', async () => {
      await form.press('Save');
      await form.announces(SAVED);
      const ingredients = [{ name: 'Rye', amount: '1/2' }];
      await expectSent(saveData, [{ name: 'Toast', description: '', amount: 2, ingredients }]);
    });
  },
} satisfies Story;

export const ExistingRecipe = {
  args: { ...pancakes, headingLevel: 3, messages: { heading: 'Edit recipe' } },
  parameters: endsIn('editing'),
  play: async ({ canvas, step }) => {
    const form = recipeIn(canvas);
    await step('It shows the recipe under its own heading', async () => {
      await expect(canvas.getByRole('heading', { level: 3 })).toHaveTextContent('Edit recipe');
      await form.holds({ Name: 'Pancakes', Description: PANCAKES.description, Servings: '4' });
      await form.lists([FLOUR, MILK, SALT]);
      await expect(canvas.getByText('Optional, 26 of 100 characters')).toBeVisible();
    });
  },
} satisfies Story;

export const RowsMoved = {
  args: pancakes,
  parameters: endsIn('submitted'),
  play: async ({ canvas, step }) => {
    const form = recipeIn(canvas);
    await step('The rows at the ends can go no further', async () => {
      await form.press('Move ingredient 1 up');
      await form.press('Move ingredient 3 down');
      await form.announces('');
    });
    await step('Edit a row and move it down', async () => {
      await form.fill({ 'Ingredient 1 name': 'Spelt' });
      await form.press('Move ingredient 1 down');
      await form.announces('Moved to position 2 of 3.');
    });
    await step('The edit is saved in its new place', async () => {
      await form.press('Save');
      await form.announces(SAVED);
      const ingredients = [MILK, { ...FLOUR, name: 'Spelt' }, SALT];
      await expectSent(saveData, [{ ...PANCAKES, ingredients }]);
    });
  },
} satisfies Story;

export const RowsRemoved = {
  args: pancakes,
  parameters: endsIn('editing'),
  play: async ({ canvas, step }) => {
    const form = recipeIn(canvas);
    await step('Focus passes from the last row to the one before', async () => {
      await form.press('Remove ingredient 3');
      await form.announces('Ingredient 3 removed, 2 left.');
      await form.lists([FLOUR, MILK]);
      await form.focuses('Remove ingredient 2');
    });
    await step('With no row left, it passes to Add ingredient', async () => {
      await userEvent.keyboard('{Enter}{Enter}');
      await form.announces('Ingredient 1 removed, 0 left.');
      await form.lists([]);
      await expect(form.button('Add ingredient')).toHaveFocus();
    });
  },
} satisfies Story;

export const RemovalUndone = {
  args: pancakes,
  parameters: endsIn('editing'),
  play: async ({ canvas, step }) => {
    const form = recipeIn(canvas);
    await step('Remove the last row, and then an edited one', async () => {
      await form.press('Remove ingredient 3');
      await form.fill({ 'Ingredient 1 name': 'Spelt' });
      await form.press('Remove ingredient 1');
      await form.lists([MILK]);
    });
    await step('Undo puts the latest back as it was, and gives it the focus', async () => {
      await form.press('Undo removal');
      await form.announces('Put back at position 1 of 2.');
      await form.lists([{ ...FLOUR, name: 'Spelt' }, MILK]);
      await form.focuses('Ingredient 1 name');
    });
  },
} satisfies Story;

const STORED = [
  { id: 71, ...FLOUR },
  { id: 72, ...MILK },
  { id: 73, ...SALT },
];

/** With `keepStored`, each saved ingredient has the object that its row began as, id and all. */
export const StoredRowsKept = {
  args: { keepStored: true, defaultValues: { ...PANCAKES, ingredients: STORED } },
  parameters: endsIn('submitted'),
  play: async ({ canvas, step }) => {
    const form = recipeIn(canvas);
    await step('Remove a row, rename and move another, and add one', async () => {
      await form.press('Remove ingredient 1');
      await form.fill({ 'Ingredient 1 name': 'Oat milk' });
      await form.press('Move ingredient 1 down');
      await form.press('Add ingredient');
      await form.fill({ 'Ingredient 3 name': 'Egg' });
    });
    await step('Each saved row names the stored one, and the new row names none', async () => {
      await form.press('Save');
      await form.announces(SAVED);
      const ingredients = [
        { ...SALT, stored: STORED[2] },
        { ...MILK, name: 'Oat milk', stored: STORED[1] },
        { name: 'Egg', amount: '' },
      ];
      await expectSent(saveData, [{ ...PANCAKES, ingredients }]);
    });
  },
} satisfies Story;

/** The defaults are 10 servings and 100 characters. */
export const OwnLimits = {
  args: { ...oneRow, maxServings: 200, maxDescription: 20 },
  parameters: endsIn('invalid'),
  play: async ({ canvas, step }) => {
    const form = recipeIn(canvas);
    await step('The hints give the limits', async () => {
      await expect(form.field('Servings')).toHaveAccessibleDescription('1 to 200');
      await expect(canvas.getByText('Optional, 26 of 20 characters')).toBeVisible();
    });
    await step('200 servings are taken, and 26 characters are not', async () => {
      await form.fill({ Servings: '200' });
      await form.press('Save');
      await form.alerts({ Description: 'Enter 20 characters or fewer.' });
    });
  },
} satisfies Story;

export const AmountWithNoName = {
  args: pancakes,
  parameters: endsIn('invalid'),
  play: async ({ canvas, step }) => {
    const form = recipeIn(canvas);
    await step('Save with no name in the second row', async () => {
      await form.fill({ 'Ingredient 2 name': '' });
      await form.press('Save');
      await form.alerts({ 'Ingredient 2 name': NAMELESS });
      await form.focuses('Ingredient 2 name');
      await expectSent(saveData, []);
    });
    await step('The message stays with its row through a move and a removal', async () => {
      await form.press('Move ingredient 2 down');
      await form.alerts({ 'Ingredient 3 name': NAMELESS });
      await form.press('Remove ingredient 1');
      await form.alerts({ 'Ingredient 2 name': NAMELESS });
      await form.lists([SALT, { ...MILK, name: '' }]);
    });
  },
} satisfies Story;

/** The limit is 500 unless `maxIngredients` changes it. */
export const LimitReached = {
  args: { ...oneRow, maxIngredients: 2 },
  parameters: endsIn('editing'),
  play: async ({ canvas, step }) => {
    const form = recipeIn(canvas);
    await step('Add the last row allowed', async () => {
      await form.press('Add ingredient');
      await form.focuses('Ingredient 2 name');
      await form.announces('');
    });
    await step('Adding another says why it cannot', async () => {
      await form.press('Add ingredient');
      await form.announces('The limit of 2 ingredients is reached.');
      await form.lists([FLOUR, { name: '', amount: '' }]);
    });
  },
} satisfies Story;

export const InFlight = {
  args: oneRow,
  parameters: endsIn('submitting'),
  play: async ({ canvas, step }) => {
    const form = recipeIn(canvas);
    await step('Save twice while the first gets no reply', async () => {
      holdNextCall(saveData);
      await form.press('Save');
      await form.press('Save');
      await rendered();
    });
    await step('It says that it is saving, and has saved once', async () => {
      await form.announces('Saving the recipe...');
      await expectSent(saveData, [oneRow.defaultValues]);
    });
  },
} satisfies Story;

export const EditedWhileSaving = {
  args: oneRow,
  parameters: endsIn('unsent-edits'),
  play: async ({ canvas, step }) => {
    const form = recipeIn(canvas);
    await step('Change a row while the recipe is being saved', async () => {
      const request = holdNextCall(saveData);
      await form.press('Save');
      await form.fill({ 'Ingredient 1 amount': '2 cups' });
      await request.resolve(undefined);
    });
    await step('It keeps the change, and says that it was not saved', async () => {
      await form.announces(UNSAVED);
      await form.lists([{ ...FLOUR, amount: '2 cups' }]);
      await expectSent(saveData, [oneRow.defaultValues]);
    });
  },
} satisfies Story;

export const Failed = {
  args: oneRow,
  parameters: endsIn('failed'),
  play: async ({ canvas, step }) => {
    const form = recipeIn(canvas);
    await step('Saving an edit fails', async () => {
      const request = holdNextCall(saveData);
      await form.fill({ Name: 'Crêpes' });
      await form.press('Save');
      await request.reject();
    });
    await step('It says so and keeps every value', async () => {
      await form.announces('The recipe could not be saved. Try again.');
      await form.holds({ Name: 'Crêpes', Servings: '4' });
      await form.lists([FLOUR]);
    });
  },
} satisfies Story;

export const DescriptionTooLongToCount = {
  args: { defaultValues: { ...PANCAKES, description: 'Stir well. '.repeat(500) } },
  parameters: endsIn('editing'),
  play: async ({ canvas, step }) => {
    await step('The count gives up, and the text is kept whole', async () => {
      await expect(canvas.getByText('Far more than 100 characters')).toBeVisible();
      await recipeIn(canvas).holds({ Description: 'Stir well. '.repeat(500) });
    });
  },
} satisfies Story;
