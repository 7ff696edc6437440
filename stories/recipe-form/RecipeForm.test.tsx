import { fireEvent, fn, userEvent } from '@storybook/test';
import { expect, test } from 'vitest';
import { RecipeForm, Refusal, type Recipe, type RecipeFormProps } from '../../src/index.ts';
import { openPage } from '../support/page.tsx';
import { expectSent } from '../support/forms.ts';
import { holdNextCall, rendered } from '../support/held-calls.ts';
import { recipeIn } from './driver.ts';
import { FLOUR, MILK, NAMELESS, PANCAKES, SALT, SAVED } from './fixtures.ts';

function setUp(props: RecipeFormProps = {}) {
  const page = openPage();
  page.render(<RecipeForm defaultValues={PANCAKES} {...props} />);
  return { ...page, form: recipeIn(page.canvas) };
}

test('typing renders no other row, before or after a submit, and adding only the last', async () => {
  const drawn = new Set<number>();
  const remove = (row: number): string => {
    drawn.add(row);
    return `Remove ${row}`;
  };
  const { form } = setUp({ messages: { remove } });
  const rowsDrawnBy = async (action: () => Promise<void>): Promise<number[]> => {
    drawn.clear();
    await action();
    await rendered();
    return [...drawn];
  };
  const type = () => form.fill({ Description: 'Thick', Servings: '2', 'Ingredient 2 amount': '1' });

  expect(await rowsDrawnBy(type)).toEqual([]);
  await form.press('Save');
  await form.announces(SAVED);
  expect(await rowsDrawnBy(type)).toEqual([]);
  expect(await rowsDrawnBy(() => form.fill({ 'Ingredient 2 name': '' }))).toEqual([2]);
  expect(await rowsDrawnBy(() => form.press('Add ingredient'))).toEqual([3, 4]);
});

test('the 500th row can be added and saved, and a 501st cannot', async () => {
  const saveData = fn();
  const ingredients = Array.from({ length: 499 }, () => MILK);
  // Queries by role or label take seconds on 2,500 controls.
  const { canvas } = setUp({ saveData, defaultValues: { ...PANCAKES, ingredients } });
  const [add, save] = [canvas.getByText('Add ingredient'), canvas.getByText('Save')];
  await userEvent.click(add);
  expect(document.activeElement?.ariaLabel).toBe('Ingredient 500 name');
  await userEvent.paste('Salt');
  await userEvent.click(add);
  expect(canvas.getByText('The limit of 500 ingredients is reached.')).toBeVisible();
  await userEvent.click(save);
  await rendered();
  await expectSent(saveData, [{ ...PANCAKES, ingredients: [...ingredients, SALT] }]);
});

test('changing the rows withdraws "saved", and being stopped by the limit does not', async () => {
  const { form, state } = setUp({ maxIngredients: 3 });
  for (const [button, after] of [
    ['Add ingredient', 'submitted'],
    ['Move ingredient 2 up', 'editing'],
    ['Remove ingredient 1', 'editing'],
    ['Add ingredient', 'editing'],
  ] as const) {
    await form.press('Save');
    await form.announces(SAVED);
    await form.press(button);
    await rendered();
    expect(state(), button).toBe(after);
  }
});

test("a row's message goes when its amount is cleared, or when the row is removed", async () => {
  const { form, state } = setUp();
  await form.fill({ 'Ingredient 1 name': '', 'Ingredient 3 amount': 'a'.repeat(201) });
  await form.press('Save');
  const tooLong = { 'Ingredient 3 amount': 'Enter 200 characters or fewer.' };
  await form.alerts({ 'Ingredient 1 name': NAMELESS, ...tooLong });
  await form.fill({ 'Ingredient 1 amount': '' });
  await form.alerts(tooLong);
  await form.press('Remove ingredient 3');
  await rendered();
  expect(state()).toBe('editing');
});

test('the count follows what a person sees, and gives up on a megabyte', async () => {
  const { canvas, form } = setUp();
  await form.fill({ Description: ` ${'👩🏽‍🍳'.repeat(100)} ` });
  expect(form.field('Description')).toHaveAccessibleDescription('Optional, 100 of 100 characters');
  expect(canvas.getByText(/100 characters/)).not.toHaveAttribute('data-over');

  const megabyte = 'Stir it\n'.repeat(2 ** 17);
  // Hidden, because laying out a megabyte is the browser's own work and takes it a while.
  const description = form.field('Description');
  description.style.display = 'none';
  await fireEvent.change(description, { target: { value: megabyte } });
  expect(canvas.getByText('Far more than 100 characters')).toHaveAttribute('data-over', 'true');
  await form.press('Save');
  await form.alerts({ Description: 'Enter 100 characters or fewer.' });
  expect((description as HTMLTextAreaElement).value).toHaveLength(2 ** 20);
});

test('a refusal of the servings is on that field, and one of the list in the status', async () => {
  const saveData = fn();
  const { form } = setUp({ saveData });
  const request = holdNextCall(saveData);
  await form.press('Save');
  await request.reject(new Refusal<Recipe>({ amount: 'Too many.', ingredients: 'No milk.' }));
  await form.alerts({ Servings: 'Too many.' });
  await form.announces('No milk.');
});

test('a stored recipe may have nulls, and numbers as amounts', async () => {
  const stored = `{ "name": null, "description": null, "amount": null,
    "ingredients": [{ "name": null, "amount": null }, { "name": "Egg", "amount": 2 }] }`;
  const saveData = fn();
  const { form } = setUp({ saveData, defaultValues: JSON.parse(stored) });
  await form.holds({ Name: '', Servings: '' });
  await form.fill({ Name: 'Eggs', Servings: '1' });
  await form.press('Save');
  await form.announces(SAVED);
  const ingredients = [{ name: 'Egg', amount: '2' }];
  await expectSent(saveData, [{ name: 'Eggs', description: '', amount: 1, ingredients }]);
});

test('new props rename the form and its rows, and reset nothing', async () => {
  const { canvas, form, render } = setUp();
  expect(canvas.getByText('Ingredient')).toBeVisible();
  render(<RecipeForm aria-label="Recette" messages={{ remove: (row) => `Retirer ${row}` }} />);
  expect(canvas.getByRole('form')).toHaveAccessibleName('Recette');
  await form.press('Retirer 3');
  await form.lists([FLOUR, MILK]);
  expect(canvas.getByText('Amount')).toBeVisible();
});
