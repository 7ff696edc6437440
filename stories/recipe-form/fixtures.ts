import type { Recipe } from '../../src/index.ts';

export const FLOUR = { name: 'Flour', amount: '1 1/2 cups' };
export const MILK = { name: 'Milk', amount: '300 ml' };
export const SALT = { name: 'Salt', amount: '' };

export const PANCAKES: Recipe = {
  name: 'Pancakes',
  description: 'Thin, and best with lemon.',
  amount: 4,
  ingredients: [FLOUR, MILK, SALT],
};

export const SAVED = 'The recipe has been saved.';
export const UNSAVED = 'The recipe was saved, but the changes you made since have not been saved.';
export const NAMELESS = 'Enter a name for this ingredient, or remove it.';
