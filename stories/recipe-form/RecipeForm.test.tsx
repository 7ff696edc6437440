import { fireEvent, fn, userEvent } from '@storybook/test';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { RecipeForm, Refusal, type Recipe, type RecipeFormProps } from '../../src/index.ts';
import { openPage } from '../support/page.tsx';
import { expectSent } from '../support/forms.ts';
import { holdNextCall, rendered } from '../support/held-calls.ts';
import { translate } from '../support/translate.ts';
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
  const add = canvas.getByText('Add ingredient');
  const save = canvas.getByText('Save');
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

test('a null row is left out, and a number or bare text is read as text', async () => {
  const saveData = fn();
  const ingredients = [null, { name: 7, amount: false }, 'Salt'];
  const defaultValues = { name: 1984, description: 0, amount: '2', ingredients };
  const { form } = setUp({ saveData, defaultValues });
  const rows = [{ name: '7', amount: 'false' }, SALT];
  await form.lists(rows);
  await form.press('Save');
  await expectSent(saveData, [{ name: '1984', description: '0', amount: 2, ingredients: rows }]);
});

test('ingredients that are no list throw an error that names them', () => {
  expect(() => renderToString(<RecipeForm defaultValues={{ ingredients: { a: 1 } }} />)).toThrow(
    'defaultValues.ingredients must be a list, but is {"a":1}.',
  );
});

test('reset() brings back the stored rows, even for a submit in the same task', async () => {
  const saveData = fn();
  const { canvas, form } = setUp({ saveData });
  await form.press('Move ingredient 1 down');
  await form.press('Remove ingredient 3');
  await form.fill({ Name: 'Waffles', 'Ingredient 1 name': 'Cream' });
  document.forms[0].reset();
  document.forms[0].requestSubmit();
  await form.announces(SAVED);
  await form.lists([FLOUR, MILK, SALT]);
  await expectSent(saveData, [PANCAKES]);
  expect(canvas.queryByRole('button', { name: 'Undo removal' })).toBeNull();
  expect(form.button('Add ingredient')).toHaveFocus();
});

test('a row that is put back has its message again, and none passes the limit', async () => {
  const { form } = setUp({ maxIngredients: 3 });
  await form.fill({ 'Ingredient 2 name': '' });
  await form.press('Save');
  await form.press('Remove ingredient 2');
  await form.alerts({});
  await form.press('Undo removal');
  await form.alerts({ 'Ingredient 2 name': NAMELESS });
  await form.press('Remove ingredient 1');
  await form.press('Add ingredient');
  await form.press('Undo removal');
  await form.announces('The limit of 3 ingredients is reached.');
});

test('undo is Ctrl+Z or Cmd+Z on any layout, once for each press', async () => {
  const { form } = setUp();
  const press = (key) => fireEvent.keyDown(form.button('Add ingredient'), key);
  await press({ key: 'z', code: 'KeyZ', ctrlKey: true });
  for (const row of [3, 2, 1]) await form.press(`Remove ingredient ${row}`);
  await press({ key: 'ф', code: 'KeyA', ctrlKey: true });
  await press({ key: 'z', code: 'KeyZ' });
  await press({ key: 'Z', code: 'KeyZ', ctrlKey: true, shiftKey: true });
  await press({ key: 'z', code: 'KeyZ', ctrlKey: true, altKey: true });
  await press({ key: 'y', code: 'KeyZ', ctrlKey: true });
  await press({ key: 'z', code: 'KeyZ', ctrlKey: true, repeat: true });
  await form.lists([]);
  await press({ key: 'я', code: 'KeyZ', ctrlKey: true });
  await press({ key: 'z', code: 'KeyY', metaKey: true });
  await form.lists([FLOUR, MILK]);
});

test('a blank row is left out, and the rows after it keep their stored objects', async () => {
  const saveData = fn();
  const { form } = setUp({ saveData, keepStored: true });
  await form.fill({ 'Ingredient 1 name': '', 'Ingredient 1 amount': '' });
  await form.press('Save');
  const ingredients = [MILK, SALT].map((row) => ({ ...row, stored: row }));
  await expectSent(saveData, [{ ...PANCAKES, ingredients }]);
});

test('before a submit, a row that is put back gets no message', async () => {
  const { form } = setUp();
  await form.fill({ 'Ingredient 2 name': '' });
  await form.press('Remove ingredient 2');
  await form.press('Undo removal');
  await rendered();
  await form.alerts({});
});

test('the limit is no longer said once it is raised', async () => {
  const { form, render } = setUp({ maxIngredients: 3 });
  await form.press('Add ingredient');
  await form.announces('The limit of 3 ingredients is reached.');
  render(<RecipeForm maxIngredients={4} />);
  await form.announces('');
});

test('it goes on working after the browser translates the page', async () => {
  const saveData = fn();
  const { canvas, container, form } = setUp({ saveData, maxIngredients: 3 });
  const request = holdNextCall(saveData);
  for (const [action, status] of [
    [() => form.press('Add ingredient'), 'The limit of 3 ingredients is reached.'],
    [() => form.press('Remove ingredient 3'), 'Ingredient 3 removed, 2 left.'],
    [() => form.press('Undo removal'), 'Put back at position 3 of 3.'],
    [() => form.press('Save'), 'Saving the recipe...'],
    [() => request.reject(new Refusal({ amount: 'Too many.', form: 'No.' })), 'No.'],
    [() => form.fill({ Servings: '', Description: 'Thick' }), ''],
  ]) {
    translate(container);
    await action();
    await form.announces(status);
  }
  await form.alerts({ Servings: 'Enter the number of servings.' });
  expect(canvas.getByText('Optional, 5 of 100 characters')).toBeVisible();
});
