/** @jest-environment jsdom */
const { expect, jest: mocks, test } = require('@jest/globals');
const { fireEvent, render, screen } = require('@testing-library/react');
const { createElement } = require('react');
const library = require('component-workshop');

const show = (name, props) => render(createElement(library[name], props));
const press = (name) => fireEvent.click(screen.getByRole('button', { name }));

test.each([
  ['ModeToggle', {}, 'button'],
  ['ItemsList', { items: [{ id: 1, name: 'Pear', selected: false }] }, 'option'],
  ['MultiLevelList', { defaultItems: library.toItems([{ id: 1, content: 'Pear' }]) }, 'treeitem'],
  ['Books', { books: [{ id: '1', title: 'Candide' }], fetchBookAuthor() {} }, 'combobox'],
])('%s renders', (name, props, role) => {
  show(name, props);
  expect(screen.getAllByRole(role)).toHaveLength(1);
});

test('a recipe is edited, refused and saved', async () => {
  const saveData = mocks.fn().mockRejectedValueOnce(new library.Refusal({ name: 'Taken.' }));
  const ingredients = [{ name: 'Rye', amount: '' }];
  show('RecipeForm', { saveData, defaultValues: { name: 'Toast', amount: 2, ingredients } });
  press('Remove ingredient 1');
  press('Save');
  expect((await screen.findByRole('alert')).textContent).toBe('Taken.');
  press('Save');
  await screen.findByText('The recipe has been saved.');
  const recipe = { name: 'Toast', description: '', amount: 2, ingredients: [] };
  expect(saveData.mock.calls).toEqual([[recipe], [recipe]]);
});
