import { expect } from '@storybook/test';
import type { Ingredient } from '../../src/index.ts';
import type { KeyRow, KeyTable } from '../../workshop/contract/key-table.ts';
import { spinKeys } from '../support/forms.ts';
import { recipeIn } from './driver.ts';
import { FLOUR, MILK, SALT, SAVED } from './fixtures.ts';

const story = 'ExistingRecipe';

const onButton = (
  press: string,
  does: string,
  { on, leaves, focuses }: { on: string; leaves: Ingredient[]; focuses: string },
): KeyRow => ({
  press,
  does,
  story,
  from: ({ canvas }) => recipeIn(canvas).button(on),
  check: async ({ canvas }) => {
    await recipeIn(canvas).lists(leaves);
    await expect(canvas.getByLabelText(focuses)).toHaveFocus();
  },
});

export const keys: KeyTable = [
  {
    press: 'Enter',
    does: 'In a one-line field or on Save, saves the recipe.',
    story,
    from: ({ canvas }) => recipeIn(canvas).field('Ingredient 2 amount'),
    check: ({ canvas }) => expect(recipeIn(canvas).status()).toHaveTextContent(SAVED),
  },
  ...spinKeys(story, 'Servings', 4),
  onButton('Enter', 'On Add ingredient, adds a row and moves focus to it.', {
    on: 'Add ingredient',
    leaves: [FLOUR, MILK, SALT, { name: '', amount: '' }],
    focuses: 'Ingredient 4 name',
  }),
  onButton('Enter', 'On Move up or Move down, moves the row. Focus goes with it.', {
    on: 'Move ingredient 1 down',
    leaves: [MILK, FLOUR, SALT],
    focuses: 'Move ingredient 2 down',
  }),
  onButton('Enter', 'On Remove, removes the row and moves focus to the nearest Remove.', {
    on: 'Remove ingredient 1',
    leaves: [MILK, SALT],
    focuses: 'Remove ingredient 1',
  }),
  {
    ...onButton(
      'Control+z',
      'On any button of the ingredients, puts back the last row removed. Cmd+Z does too.',
      {
        on: 'Remove ingredient 2',
        leaves: [{ ...FLOUR, name: 'Spelt' }, MILK, SALT],
        focuses: 'Remove ingredient 3',
      },
    ),
    story: 'RemovalUndone',
  },
  onButton('Space', 'On any button, does what Enter does.', {
    on: 'Move ingredient 3 up',
    leaves: [FLOUR, SALT, MILK],
    focuses: 'Move ingredient 2 up',
  }),
];
