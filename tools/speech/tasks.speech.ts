import { test } from 'vitest';
import { listenTo } from './listener.ts';

test('OrderForm: submit it blank, correct it and send it', async () => {
  const press = await listenTo('order-form');
  await press('Tab', 'First name entry required');
  await press('Tab Tab Tab Tab Tab', 'Submit push button');
  await press(
    'Return',
    'First name entry required. invalid entry.',
    'Enter your first name.',
    'Enter your last name.',
    'Enter your email address.',
    'Select a color.',
    'Enter a quantity.',
  );
  await press('a Tab', 'Last name entry required. invalid entry. Enter your last name.');
  await press('b Tab', 'Email entry');
  await press('a at b period c o Tab', 'Color combo box');
  await press('g', 'Green');
  await press('Tab', 'Quantity', 'Enter a quantity.');
  await press('Up Return', 'Your order has been sent.');
});

test('RecipeForm: add a row, move it, remove it, put it back and save', async () => {
  const press = await listenTo('recipe-form');
  await press('Tab', 'New recipe', 'Name entry Pancakes');
  await press('Tab Tab Tab Tab Tab Tab Tab Tab', 'Add ingredient push button');
  await press('Return', 'Ingredient 2 name entry');
  await press('Tab Tab', 'Move ingredient 2 up');
  await press('Return', 'Moved to position 1 of 2.');
  await press('Tab Tab', 'Remove ingredient 1');
  await press('Return', 'Ingredient 1 removed, 1 left.');
  await press('Tab Tab', 'Undo removal');
  await press('Return', 'Ingredient 1 name entry', 'Put back at position 1 of 2.');
  await press('Return', 'The recipe has been saved.');
});

test('MultiLevelList: go into a branch and out of it', async () => {
  const press = await listenTo('multi-level-list');
  await press('Tab', 'Pantry tree', 'Fruit. expanded. tree level 1.');
  await press('Down', 'Apple. tree level 2.');
  await press('End', 'Bread. tree level 1.');
});

test('ItemsList: select an item and clear it', async () => {
  const press = await listenTo('items-list');
  await press('Tab', 'multi-select List with 3 items', 'Basil');
  await press('Down', 'Mushrooms. not selected.');
  await press('space', 'space selected');
  await press('space', 'space unselected');
});

test('Books: choose a book and hear its author', async () => {
  const press = await listenTo('books');
  await press('Tab', 'Book combo box');
  await press('Down', 'TDD by example', 'Written by Kent Beck');
});

test('ModeToggle: switch it on', async () => {
  const press = await listenTo('mode-toggle');
  await press('Tab', 'Toggle mode toggle button not pressed');
  await press('space', 'space pressed');
});
