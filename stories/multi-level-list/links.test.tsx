import { fireEvent } from '@storybook/test';
import { expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { clickRepeatedly, press } from '../support/real-input.ts';
import { leaf, pantry } from './data.ts';
import { mountTree } from './mount-tree.tsx';

/** Notes each address that the browser would go to, and keeps it from going. */
function withLinks(props) {
  const followed = [];
  const listener = (event) => {
    const link = event.target.closest('[href]');
    if (link && !event.defaultPrevented) followed.push(link.getAttribute('href'));
    event.preventDefault();
  };
  addEventListener('click', listener);
  onTestFinished(() => removeEventListener('click', listener));
  const onItemAction = vi.fn();
  const onLinkClick = vi.fn();
  const itemHref = ({ id }) => (id === 'Vegetables' ? undefined : `/${id}`);
  const tree = mountTree({ defaultItems: pantry, itemHref, onItemAction, onLinkClick, ...props });
  return { ...tree, followed, onItemAction, onLinkClick };
}

test('a click or Enter follows a link once, and the chevron and the menu do not', async () => {
  const tree = withLinks({ canRename: true });
  await userEvent.click(tree.row('Bread'));
  await press('Home', 'Enter');
  await tree.isOpen('Fruit');
  await tree.clickChevron('Fruit');
  await tree.choose('Bread', 'Rename');
  await userEvent.click(tree.canvas.getByRole('textbox'));
  expect(tree.followed).toEqual(['/Bread', '/Fruit']);
  expect(tree.onLinkClick.mock.calls.map(([{ id }]) => id)).toEqual(['Bread', 'Fruit']);
  expect(tree.onItemAction.mock.calls).toEqual([[leaf('Bread')]]);
  expect(tree.rows().map((row) => row.localName)).toEqual(['a', 'div', 'a']);
});

test.each(['ctrlKey', 'metaKey', 'shiftKey', 'altKey'])(
  'a click with %s is left to the browser',
  async (key) => {
    const tree = withLinks();
    await fireEvent.click(tree.row('Citrus'), { [key]: true });
    await tree.isOpen('Citrus', false);
    expect([tree.followed, tree.onLinkClick.mock.calls]).toEqual([['/Citrus'], []]);
  },
);

test('with selection a click also selects, its box only selects, and Enter only follows', async () => {
  const tree = withLinks({ selectionMode: 'multiple', isItemDisabled: ({ id }) => id === 'Açaí' });
  await userEvent.click(tree.row('Apple'));
  await userEvent.click(tree.row('Citrus').children[1]);
  await press('ArrowDown', 'Enter', 'End', 'Enter');
  await tree.hasSelected('Apple', 'Citrus');
  expect(tree.followed).toEqual(['/Apple', '/Bread']);
});

test('only with actionOnDoubleClick does a double click run a leaf or open a parent', async () => {
  const onItemAction = vi.fn();
  const tree = mountTree({ defaultItems: pantry, selectionMode: 'multiple', onItemAction });
  await userEvent.dblClick(tree.row('Apple'));
  tree.update({ actionOnDoubleClick: true });
  await userEvent.dblClick(tree.row('Citrus'));
  await userEvent.dblClick(tree.row('Bread'));
  await fireEvent.keyDown(tree.row('Bread'), { key: 'Enter', repeat: true });
  await tree.isOpen('Citrus');
  expect(onItemAction.mock.calls).toEqual([[leaf('Bread')]]);
});

test.each([
  ['multiple', ['Apple'], ['Apple']],
  ['checkbox', ['Lime'], ['Lime']],
  ['single', ['Apple'], ['Bread']],
])('with %s selection, opening rows by double clicks leaves %j as %j', async (mode, ids, end) => {
  const onSelectedIdsChange = vi.fn();
  const tree = mountTree({
    defaultItems: pantry,
    selectionMode: mode,
    defaultSelectedIds: ids,
    isItemDisabled: ({ id }) => id === 'Açaí',
    actionOnDoubleClick: true,
    onSelectedIdsChange,
  });
  for (const name of ['Citrus', 'Apple', 'Bread', 'Açaí'])
    await clickRepeatedly([tree.row(name)], 2);
  await tree.isOpen('Citrus');
  expect(onSelectedIdsChange).toHaveBeenLastCalledWith(end);
});

test('a double click on a chevron is its two clicks, and one on a link leaves its parent open', async () => {
  const tree = withLinks({ selectionMode: 'single', actionOnDoubleClick: true });
  await userEvent.dblClick(tree.row('Citrus').firstElementChild);
  await tree.isOpen('Citrus', false);
  await userEvent.dblClick(tree.row('Fruit'));
  await tree.isOpen('Fruit');
});

test('a link to a parent opens it, and no link is followed during a move', async () => {
  const tree = withLinks({ canMove: true });
  await userEvent.click(tree.row('Citrus'));
  await tree.isOpen('Citrus');
  await press('Control+x');
  await userEvent.click(tree.row('Bread'));
  expect([tree.followed, tree.onItemAction.mock.calls]).toEqual([['/Citrus'], []]);
});

test("a double click runs nothing on a row's menu button, and no more than its clicks with no selection", async () => {
  const onItemAction = vi.fn();
  const props = { actionOnDoubleClick: true, canRename: true, onItemAction };
  const tree = mountTree({ defaultItems: pantry, selectionMode: 'single', ...props });
  await fireEvent.dblClick(tree.canvas.getByRole('button', { name: 'Actions for Bread' }));
  expect(onItemAction).not.toHaveBeenCalled();
  tree.update({ selectionMode: 'none' });
  await userEvent.dblClick(tree.row('Bread'));
  expect(onItemAction).toHaveBeenCalledTimes(2);
});

test('the tab stop starts at the selection, or else at the current page', async () => {
  const tree = withLinks({ currentId: 'Bread' });
  const tabStop = () => tree.rows().find((row) => row.tabIndex === 0).textContent;
  expect(tabStop()).toBe('Bread');
  tree.update({ selectionMode: 'single', selectedIds: ['Fruit'] });
  expect(tabStop()).toBe('Fruit');
  expect(tree.rows().map((row) => row.ariaCurrent)).toEqual([...Array(5).fill(null), 'page']);
});

test('a link needs no onLinkClick', async () => {
  const tree = withLinks({ onLinkClick: undefined });
  await userEvent.click(tree.row('Bread'));
  expect([tree.followed, tree.onItemAction.mock.calls]).toEqual([['/Bread'], [[leaf('Bread')]]]);
});
