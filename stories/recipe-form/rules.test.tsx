import { expect, test } from 'vitest';
import { RecipeForm } from '../../src/index.ts';
import { mount } from '../support/page.tsx';
import { recipeIn } from './driver.ts';
import { PANCAKES } from './fixtures.ts';

test("the caller's messages reach the schema, and one on show follows them", async () => {
  const ui = (nameMissing) => (
    <RecipeForm defaultValues={{ ...PANCAKES, name: '' }} messages={{ nameMissing }} />
  );
  const { canvas, update } = mount(ui('Nom requis.'));
  const form = recipeIn(canvas);
  await form.press('Save');
  await form.alerts({ Name: 'Nom requis.' });
  update(ui('Name fehlt.'));
  await form.alerts({ Name: 'Name fehlt.' });
});

test('the list of rows is there only with rows, whose moves stop at its ends', async () => {
  const { canvas } = mount(<RecipeForm />);
  expect(canvas.getByRole('group', { name: 'Ingredients' })).toBeVisible();
  expect(canvas.queryByRole('list')).toBeNull();

  await recipeIn(canvas).press('Add ingredient');
  await recipeIn(canvas).press('Add ingredient');
  const moves = canvas.getAllByRole('button', { name: /^Move/ });
  expect(moves.map((button) => button.ariaDisabled)).toEqual(['true', null, null, 'true']);
});
