import { fireEvent } from '@storybook/test';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { stopClock } from '../support/clock.ts';
import { clickRepeatedly, mouse, press } from '../support/real-input.ts';
import { generated, leaf, pantry } from './data.ts';
import { allRendered, mountTree } from './mount-tree.tsx';

async function rename(name, props) {
  const onChange = vi.fn();
  const tree = mountTree({ defaultItems: pantry, canRename: true, onChange, ...props });
  tree.row(name).focus();
  await press('F2');
  const field = () => tree.canvas.queryByRole('textbox');
  return { ...tree, field, names: () => onChange.mock.calls.map(([{ content }]) => content) };
}

test("the field has the name selected, and the tree's keys and clicks are not its own", async () => {
  const tree = await rename('Fruit');
  expect([tree.field().selectionStart, tree.field().selectionEnd]).toEqual([0, 5]);
  await press('End', 'Space', '*', 'ArrowLeft', 'b', 'Space');
  await userEvent.click(tree.field());
  expect(tree.field()).toHaveValue('Fruit b *');
  expect(tree.rows()[0].ariaExpanded).toBe('true');
  await press('Enter');
  await tree.announces('Renamed Fruit to Fruit b *.');
  await tree.hasFocus('Fruit b *');
});

test("an IME's Enter and Escape, and a held Enter, neither keep nor drop", async () => {
  const tree = await rename('Bread');
  await press('p');
  for (const init of [
    { key: 'Enter', isComposing: true },
    { key: 'Escape', isComposing: true },
    { key: 'Enter', keyCode: 229 },
    { key: 'Enter', repeat: true },
  ]) {
    await fireEvent.keyDown(tree.field(), init);
    await allRendered();
    expect(tree.field()).toHaveValue('p');
  }
});

test('Escape and an unchanged name report nothing, and leaving the field keeps the name', async () => {
  const tree = await rename('Bread');
  await press('x', 'Escape', 'F2', 'End', 'Space', 'Enter');
  await tree.hasFocus('Bread');
  await press('F2', 'y');
  await userEvent.click(tree.row('Apple'));
  await tree.announces('Renamed Bread to y.');
  await tree.hasFocus('Apple');
  expect(tree.names()).toEqual(['y']);
});

test('an empty name is refused until it is typed over', async () => {
  const tree = await rename('Bread');
  await press('Space', 'Enter');
  expect(await tree.canvas.findByRole('alert')).toHaveTextContent('Enter a name.');
  expect(tree.field()).toBeInvalid();
  await press('a');
  expect(tree.canvas.queryByRole('alert')).toBeNull();
  expect(tree.field()).toBeValid();
});

test('a slow check is asked once, counts only for the text still there, and can be retried', async () => {
  const checks = [];
  const validateName = vi.fn(() => (checks[checks.length] = Promise.withResolvers()).promise);
  const tree = await rename('Bread', { validateName });
  await press('a', 'Enter', 'Enter', 'b');
  checks[0].resolve();
  await allRendered();
  await press('Enter');
  checks[1].reject(new Error('No connection.'));
  expect(await tree.canvas.findByRole('alert')).toHaveTextContent('could not be checked');
  await press('Enter', 'Enter');
  checks[2].resolve();
  await tree.announces('Renamed Bread to ab.');
  expect(validateName.mock.calls).toEqual(['a', 'ab', 'ab'].map((name) => [name, leaf('Bread')]));
  expect(tree.names()).toEqual(['ab']);
});

test('a name is not lost when the user goes on to another row while it is checked', async () => {
  const check = Promise.withResolvers();
  const tree = await rename('Bread', { validateName: () => check.promise });
  await press('a', 'Enter');
  tree.row('Apple').focus();
  await press('F2');
  check.resolve();
  await tree.announces('Renamed Bread to a.');
  expect(tree.field()).toHaveValue('Apple');
});

test('Escape drops a name that is still being checked', async () => {
  const check = Promise.withResolvers();
  const tree = await rename('Bread', { validateName: () => check.promise });
  await press('a', 'Enter', 'Escape');
  check.resolve();
  await allRendered();
  expect(tree.names()).toEqual([]);
});

test('a new name is announced once the parent shows it, even if it has tidied it', async () => {
  stopClock();
  const tree = await rename('Bread', { items: [leaf('Bread')] });
  await press('a', 'Enter');
  await allRendered();
  await tree.announces('');
  tree.update({ items: [{ ...leaf('Bread'), content: 'A' }] });
  await tree.announces('Renamed Bread to a.');
});

test.each([
  ['canRename says no', { canRename: ({ id }) => id !== 'Bread' }],
  ['it is disabled', { isItemDisabled: () => true }],
  ['there is no canRename', { canRename: undefined }],
])('a row is not renamed if %s', async (_, props) => {
  expect((await rename('Bread', props)).field()).toBeNull();
});

test.each([
  ['is removed', { items: pantry.slice(0, 2) }],
  ['is filtered out', { filter: 'leek' }],
  ['is disabled', { isItemDisabled: () => true }],
  ['may no longer be renamed', { canRename: false }],
])('renaming ends if the row %s, and focus stays in the tree', async (_, props) => {
  const tree = await rename('Bread');
  await press('x');
  tree.update(props);
  await allRendered();
  expect([tree.state(), document.activeElement.role, tree.names()]).toEqual([
    'populated',
    'treeitem',
    [],
  ]);
});

test('a row being renamed survives scrolling, even once focus has left it', async () => {
  const props = { defaultItems: generated(1000), height: 360, validateName: () => 'No.' };
  const tree = await rename('Item 2', props);
  await press('a');
  tree.list().scrollTop = 9000;
  await vi.waitFor(() => tree.row('Item 255'));
  expect(tree.field()).toHaveFocus();
  await userEvent.click(tree.row('Item 255'));
  await tree.canvas.findByRole('alert');
  expect(tree.field()).toHaveValue('a');
});

test('another window keeps no name, and leaving a refused one does not ask again', async () => {
  const validateName = vi.fn(() => 'No.');
  const tree = await rename('Bread', { validateName });
  await press('a');
  await fireEvent.focusOut(tree.field());
  expect(validateName).not.toHaveBeenCalled();
  await press('Enter');
  await tree.canvas.findByRole('alert');
  expect(tree.field()).toHaveAccessibleDescription('No.');
  const states = tree.rows().map((row) => row.dataset.state);
  expect(states.filter((state) => state.includes('nam'))).toEqual(['name-refused']);
  tree.row('Apple').focus();
  expect(validateName).toHaveBeenCalledOnce();
});

test('a late answer about an earlier text leaves the check of the later one running', async () => {
  const checks = [];
  const validateName = () => (checks[checks.length] = Promise.withResolvers()).promise;
  const tree = await rename('Bread', { validateName });
  await press('a', 'Enter', 'b', 'Enter');
  checks[0].resolve();
  await allRendered();
  checks[1].resolve();
  await tree.announces('Renamed Bread to ab.');
});

test('a late answer does not end a move of the same row, nor rename a row that has gone', async () => {
  const check = Promise.withResolvers();
  const tree = await rename('Bread', { validateName: () => check.promise, canMove: true });
  await press('a', 'Enter');
  tree.field().closest('[role=treeitem]').focus();
  await press('Control+x');
  check.resolve('No.');
  await allRendered();
  expect(tree.state()).toBe('moving');

  const second = Promise.withResolvers();
  tree.update({ validateName: () => second.promise });
  await press('Escape', 'F2', 'b', 'Enter');
  tree.update({ items: pantry.slice(0, 2) });
  second.resolve();
  await allRendered();
  expect(tree.names()).toEqual([]);
});

test('a name is trimmed, an unchanged one is not checked, and the first row is renamed too', async () => {
  const validateName = vi.fn();
  const tree = await rename('Fruit', { validateName, canMove: true });
  expect(tree.field().parentElement.nextElementSibling).toBeNull();
  await press('Enter', 'F2', 'Space', 'a', 'Space', 'Enter');
  await tree.announces('Renamed Fruit to a.');
  expect(validateName).toHaveBeenCalledOnce();
});

test('a click below a name that is then refused is not lost as the message appears', async () => {
  const tree = await rename('Apple', { selectionMode: 'single', validateName: () => 'No.' });
  await press('a');
  await clickRepeatedly([tree.row('Bread'), 0.2], 1);
  await tree.hasSelected('Bread');
  expect(tree.canvas.getByRole('alert')).toBeVisible();
});

test('the refusal of a name in the last row in view is scrolled into view', async () => {
  const props = { defaultItems: generated(100), height: 108, validateName: () => 'No.' };
  const tree = await rename('Item 3', props);
  await press('a', 'Enter');
  const { bottom } = (await tree.canvas.findByRole('alert')).getBoundingClientRect();
  expect(bottom).toBeLessThanOrEqual(tree.list().getBoundingClientRect().bottom + 1);
});

const NOT_RENAMED = 'Bread was not renamed to "a". No.';
const alerts = (tree) => tree.canvas.queryAllByRole('alert').map((alert) => alert.textContent);
const pressOn =
  (name, ...keys) =>
  (tree) => {
    tree.row(name).focus();
    return press(...keys);
  };

const GOING_ON = [
  [
    "a click on another row's button",
    (tree) => userEvent.click(tree.canvas.getByRole('button', { name: 'Actions for Apple' })),
  ],
  ['F2 on another row', pressOn('Apple', 'F2')],
  ['F2 on the same row', pressOn(/Bread|^a/, 'F2')],
  ['a move', pressOn('Apple', 'Control+x', 'ArrowDown', 'Enter')],
  ['a filter that hides the row', (tree) => tree.update({ filter: 'leek' })],
];

test.each(GOING_ON)('a refused name that loses its field to %s is told of', async (_, goOn) => {
  const tree = await rename('Bread', { validateName: () => 'No.', canMove: true });
  await press('a', 'Enter');
  await goOn(tree);
  await allRendered();
  expect(alerts(tree)).toEqual([NOT_RENAMED]);
  expect(tree.canvas.getByText(NOT_RENAMED)).toBeVisible();
});

test.each(GOING_ON)('a refusal that comes after %s is told of', async (_, goOn) => {
  const check = Promise.withResolvers();
  const tree = await rename('Bread', { validateName: () => check.promise, canMove: true });
  await press('a', 'Enter');
  await goOn(tree);
  const focused = document.activeElement;
  check.resolve('No.');
  await allRendered();
  expect([alerts(tree), document.activeElement]).toEqual([[NOT_RENAMED], focused]);
});

test('Escape on a row drops a refused name, and dismisses word of one', async () => {
  const tree = await rename('Bread', { validateName: () => 'No.' });
  await press('a', 'Enter');
  await pressOn('Apple', 'Escape')(tree);
  expect([tree.field(), alerts(tree)]).toEqual([null, []]);
  await pressOn('Bread', 'F2', 'a', 'Enter')(tree);
  await pressOn('Apple', 'F2', 'x', 'Escape')(tree);
  expect(alerts(tree)).toEqual([NOT_RENAMED]);
  await press('Escape');
  expect(alerts(tree)).toEqual([]);
  // With nothing to dismiss, the key is the page's, which may close a dialog.
  expect(await fireEvent.keyDown(tree.row('Apple'), { key: 'Escape' })).toBe(true);
});

test('another row can be dragged while a name is refused', async () => {
  const tree = await rename('Bread', { validateName: () => 'No.', canMove: true });
  await press('a', 'Enter');
  const pointer = mouse();
  await pointer.down(tree.row('Apple'));
  await pointer.moveTo(tree.row('Açaí'), 0.9);
  await pointer.up();
  await tree.announces('Moved Apple after Açaí.');
  expect(alerts(tree)).toEqual([NOT_RENAMED]);
});

test('an empty name that loses its field is told of, with no empty quotes', async () => {
  const tree = await rename('Bread');
  await press('Backspace', 'Enter');
  await pressOn('Apple', 'F2')(tree);
  expect(alerts(tree)).toEqual(['Bread was not renamed. Enter a name.']);
});
