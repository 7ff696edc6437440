import type { FormLabels } from '../form/FormFrame.tsx';

/** `row` is counted from 1. */
type RowLabel = (row: number) => string;

export interface Labels extends FormLabels {
  heading: string;
  name: string;
  description: string;
  descriptionCount: (count: number, limit: number) => string;
  /** Takes the count's place when the text is too long to count. */
  descriptionUncounted: (limit: number) => string;
  servings: string;
  servingsHint: (min: number, max: number) => string;
  ingredients: string;
  nameColumn: string;
  amountColumn: string;
  addIngredient: string;
  ingredientName: RowLabel;
  ingredientAmount: RowLabel;
  moveUp: RowLabel;
  moveDown: RowLabel;
  remove: RowLabel;
  moved: (row: number, rows: number) => string;
  removed: (row: number, rowsLeft: number) => string;
  undoRemove: string;
  restored: (row: number, rows: number) => string;
  limitReached: (limit: number) => string;
}

export const LABELS: Labels = {
  heading: 'New recipe',
  name: 'Name',
  description: 'Description',
  descriptionCount: (count, limit) => `Optional, ${count} of ${limit} characters`,
  descriptionUncounted: (limit) => `Far more than ${limit} characters`,
  servings: 'Servings',
  servingsHint: (min, max) => `${min} to ${max}`,
  noNumber: 'Empty',
  ingredients: 'Ingredients',
  nameColumn: 'Ingredient',
  amountColumn: 'Amount',
  addIngredient: 'Add ingredient',
  ingredientName: (row) => `Ingredient ${row} name`,
  ingredientAmount: (row) => `Ingredient ${row} amount`,
  moveUp: (row) => `Move ingredient ${row} up`,
  moveDown: (row) => `Move ingredient ${row} down`,
  remove: (row) => `Remove ingredient ${row}`,
  moved: (row, rows) => `Moved to position ${row} of ${rows}.`,
  removed: (row, rowsLeft) => `Ingredient ${row} removed, ${rowsLeft} left.`,
  undoRemove: 'Undo removal',
  restored: (row, rows) => `Put back at position ${row} of ${rows}.`,
  limitReached: (limit) => `The limit of ${limit} ingredients is reached.`,
  submit: 'Save',
  submitting: 'Saving the recipe...',
  submitted: 'The recipe has been saved.',
  unsentEdits: 'The recipe was saved, but the changes you made since have not been saved.',
  failed: 'The recipe could not be saved. Try again.',
};
