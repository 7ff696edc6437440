import { fireEvent } from '@storybook/test';
import { expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { frames, press } from '../support/real-input.ts';
import { chain, generated, leaf, pantry, unloaded } from './data.ts';
import { mountTree } from './mount-tree.tsx';

function withMenus(props) {
  const onAction = vi.fn(() => document.activeElement.textContent);
  const itemActions = ({ id }) =>
    id === 'Fruit'
      ? []
      : [
          { label: 'Eat', onAction },
          { label: 'Sell', onAction, disabled: true },
        ];
  const tree = mountTree({ defaultItems: pantry, itemActions, ...props });
  const menu = () => tree.canvas.queryByRole('menu');
  const button = (name) => tree.canvas.queryByRole('button', { name: `Actions for ${name}` });
  return {
    ...tree,
    onAction,
    menu,
    button,
    box: () => menu().parentElement.getBoundingClientRect(),
  };
}

test('an action gets its item once, with focus back on the row, and a disabled one does not run', async () => {
  const onItemAction = vi.fn();
  const tree = withMenus({ onItemAction });
  await userEvent.click(tree.button('Bread'));
  await press('s', 'Enter', 'ArrowDown');
  await fireEvent.keyDown(document.activeElement, { key: 'Enter', repeat: true });
  expect(tree.onAction).not.toHaveBeenCalled();
  await press('Enter');
  expect(tree.onAction.mock.calls).toEqual([[leaf('Bread')]]);
  expect(tree.onAction).toHaveLastReturnedWith('Bread');
  expect([tree.menu(), onItemAction.mock.calls]).toEqual([null, []]);
});

test('the button, a click elsewhere and Tab all close it', async () => {
  const tree = withMenus();
  const after = document.body.appendChild(document.createElement('input'));
  onTestFinished(() => after.remove());
  for (const [close, focused] of [
    [() => userEvent.click(tree.button('Apple')), tree.row('Apple')],
    [() => userEvent.click(after), after],
    [() => press('Tab'), after],
  ]) {
    await userEvent.click(tree.button('Apple'));
    expect(tree.button('Apple').ariaExpanded).toBe('true');
    await close();
    expect([tree.menu(), document.activeElement]).toEqual([null, focused]);
  }
});

test("another row's button moves the menu there", async () => {
  const tree = withMenus();
  await userEvent.click(tree.button('Bread'));
  await userEvent.click(tree.button('Apple'));
  expect(tree.menu()).toHaveAccessibleName('Actions for Apple');
  expect(tree.menu()).toContainElement(document.activeElement);
});

test("a row with no actions, or a disabled one, has no button and keeps the browser's menu", async () => {
  const tree = withMenus({ isItemDisabled: ({ id }) => id === 'Bread' });
  for (const name of ['Fruit', 'Bread']) {
    expect([tree.button(name), await fireEvent.contextMenu(tree.row(name))]).toEqual([null, true]);
  }
  expect(await fireEvent.contextMenu(tree.row('Apple'))).toBe(false);
});

test.each([
  ['ltr', 'left', 'right'],
  ['rtl', 'right', 'left'],
])(
  'in %s it opens at a right click, or under the end of the row',
  async (direction, start, end) => {
    const tree = withMenus({ style: { direction, width: 500 } });
    const row = tree.row('Apple').getBoundingClientRect();
    await userEvent.click(tree.row('Apple'), { button: 'right', position: { x: 250, y: 10 } });
    expect(Math.abs(tree.box()[start] - row.left - 250)).toBeLessThan(2);
    expect(Math.abs(tree.box().top - row.top - 10)).toBeLessThan(2);
    await press('Escape', 'Shift+F10');
    expect([tree.box()[end], tree.box().top]).toEqual([row[end], row.bottom]);
  },
);

test('it is not clipped by the list, stays on the screen, and follows its row', async () => {
  const style = { overflow: 'hidden', transform: 'scale(1)' };
  const tree = withMenus({ defaultItems: generated(100), height: innerHeight - 40, style });
  await press('Tab', 'End', 'Shift+F10');
  const rowTop = () => tree.row('Item 100').getBoundingClientRect().top;
  expect(tree.box().bottom).toBe(rowTop());
  tree.list().scrollTop -= 20;
  await frames();
  expect(tree.box().bottom).toBe(rowTop());
  tree.list().scrollTop = 0;
  await frames();
  expect(tree.box().bottom).toBeLessThan(innerHeight);
});

test.each([
  ['row goes', { items: pantry.slice(0, 2) }, 'Vegetables'],
  ['actions go', { itemActions: () => [] }, 'Bread'],
])('it closes when its %s, and focus stays in the tree', async (_, props, focused) => {
  const tree = withMenus();
  await userEvent.click(tree.button('Bread'));
  tree.update(props);
  expect(tree.menu()).toBeNull();
  await tree.hasFocus(focused);
});

test("a row's name is all the text that it shows, and never its button's", async () => {
  const loadChildren = () => new Promise(() => {});
  const tree = withMenus({ defaultItems: [unloaded('Later'), ...chain(9)], loadChildren });
  await tree.click('Later');
  expect(tree.row('Later Loading...')).toHaveAccessibleDescription('');
  expect(tree.row('9 Level 9')).toContainElement(tree.button('Level 9'));
});
