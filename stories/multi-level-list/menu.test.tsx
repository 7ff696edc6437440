import { fireEvent } from '@storybook/test';
import { expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { clickRepeatedly, frames, press } from '../support/real-input.ts';
import { without } from '../support/without.ts';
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
    expect(['Apple', 'Bread'].map((name) => tree.button(name).ariaExpanded)).toEqual([
      'true',
      'false',
    ]);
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

test('it stays under the end of its row when the row shifts, and when its own width changes', async () => {
  const tree = withMenus({ items: pantry, style: { width: 400 } });
  await userEvent.click(tree.button('Apple'));
  const isInPlace = async () => {
    await frames();
    const { right, bottom } = tree.row('Apple').getBoundingClientRect();
    expect(Math.round(tree.box().right)).toBe(right);
    expect(tree.box().top).toBe(bottom);
  };
  // As when a web font arrives, nothing renders, scrolls or resizes the window.
  tree.list().parentElement.style.letterSpacing = '3em';
  await isInPlace();
  tree.update({ items: [leaf('Salt'), ...pantry], style: { width: 300 } });
  await isInPlace();
});

test('it asks for frames only while it is open, and never in a test DOM', async () => {
  const tree = withMenus();
  const request = vi.spyOn(window, 'requestAnimationFrame');
  onTestFinished(() => request.mockRestore());
  const asksForFrames = async () => {
    request.mockClear();
    await frames();
    // Two of the requests are this test's own.
    return request.mock.calls.length > 2;
  };
  await tree.openMenu('Apple');
  expect(await asksForFrames()).toBe(true);
  await press('Escape');
  expect(await asksForFrames()).toBe(false);
  without(HTMLElement.prototype, 'showPopover');
  await tree.openMenu('Apple');
  expect(await asksForFrames()).toBe(false);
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
  tree.update({});
  expect(tree.menu()).toBeNull();
});

test("a row's name is all the text that it shows, and never its button's", async () => {
  const loadChildren = () => new Promise(() => {});
  const tree = withMenus({ defaultItems: [unloaded('Later'), ...chain(9)], loadChildren });
  await tree.click('Later');
  expect(tree.row('Later Loading...')).toHaveAccessibleDescription('');
  expect(tree.row('9 Level 9')).toContainElement(tree.button('Level 9'));
});

const actions =
  (...labels) =>
  () =>
    labels.map((label) => ({ label, onAction: vi.fn() }));

test('the arrows go round, and focus stays in it when its actions change', async () => {
  const tree = withMenus({ itemActions: actions('Eat', 'Sell', 'Bake') });
  await tree.openMenu('Bread');
  const focused = [];
  for (const key of ['ArrowUp', 'ArrowUp', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'Shift']) {
    await press(key);
    focused.push(document.activeElement.textContent);
  }
  expect(focused).toEqual(['Bake', 'Sell', 'Bake', 'Eat', 'Bake', 'Bake']);
  tree.update({ itemActions: actions('Slice', 'Toast') });
  const lines = tree.canvas.getAllByRole('menuitem');
  expect(lines.map((line) => `${line.textContent} ${line.tabIndex}`)).toEqual([
    'Slice -1',
    'Toast 0',
  ]);
  expect(lines[1]).toHaveFocus();
});

test('only a disabled action is marked so, and the room around the actions runs none', async () => {
  const tree = withMenus();
  await tree.openMenu('Bread');
  expect(tree.canvas.getAllByRole('menuitem').map((line) => line.ariaDisabled)).toEqual([
    null,
    'true',
  ]);
  tree.update({ canRename: true });
  await fireEvent.click(tree.menu());
  expect([tree.menu().tabIndex, tree.onAction.mock.calls]).toEqual([-1, []]);
});

test('Shift+Tab goes on from the row', async () => {
  const before = document.body.appendChild(document.createElement('input'));
  onTestFinished(() => before.remove());
  const tree = withMenus();
  await tree.openMenu('Bread');
  await press('Shift+Tab');
  expect([tree.menu(), document.activeElement]).toEqual([null, before]);
});

test("it outlasts a visit to another window, and keeps the browser's own menu away", async () => {
  const tree = withMenus();
  await tree.openMenu('Bread');
  await fireEvent.focusOut(document.activeElement);
  expect(await fireEvent.contextMenu(tree.menu())).toBe(false);
});

test("it leaves the app's own popover open, and works in a test DOM that has none", async () => {
  const popover = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => popover.remove());
  popover.popover = 'auto';
  popover.showPopover();
  const tree = withMenus();
  await fireEvent.contextMenu(tree.row('Apple'));
  expect(popover.matches(':popover-open')).toBe(true);

  without(HTMLElement.prototype, 'showPopover');
  await fireEvent.contextMenu(tree.row('Bread'));
  expect(tree.menu()).toHaveAccessibleName('Actions for Bread');
});

test('at a point it turns up at the bottom of the screen, and keeps off every edge', async () => {
  const tree = withMenus();
  const boxAt = async (clientX, clientY) => {
    await fireEvent.contextMenu(tree.row('Apple'), { clientX, clientY });
    return tree.box();
  };
  const { clientWidth, clientHeight } = document.documentElement;
  const { left, top, height } = await boxAt(0, 0);
  expect([left, top]).toEqual([4, 4]);
  expect((await boxAt(clientWidth + 500, 0)).right).toBeCloseTo(clientWidth - 4, 0);
  const lowest = clientHeight - Math.round(height) - 4;
  expect((await boxAt(50, lowest)).top).toBe(lowest);
  expect((await boxAt(50, lowest + 1)).bottom).toBeCloseTo(lowest + 1, 0);
});

test.each([
  ['canRename', ['Rename']],
  ['canMove', ['Move']],
])('with %s alone, Shift+F10 opens a menu of that', async (prop, labels) => {
  const tree = withMenus({ itemActions: undefined, [prop]: true });
  await press('Tab', 'Shift+F10');
  expect(tree.canvas.getAllByRole('menuitem').map((line) => line.textContent)).toEqual(labels);
});

test.each([150, 450])(
  'a double click of %d ms on a line runs it, and leaves the row under it alone',
  async (gap) => {
    const onItemAction = vi.fn();
    const onChange = vi.fn();
    const tree = withMenus({ onItemAction, onChange });
    await tree.openMenu('Apple');
    await clickRepeatedly([tree.canvas.getByRole('menuitem', { name: 'Eat' })], 2, gap);
    expect([tree.onAction, onItemAction, onChange].map((spy) => spy.mock.calls.length)).toEqual([
      1, 0, 0,
    ]);
    await tree.hasFocus('Apple');
    await userEvent.dblClick(tree.row('Bread'));
    expect(onItemAction).toHaveBeenCalledTimes(2);
  },
);

test('a double click on Rename leaves the field open', async () => {
  const tree = withMenus({ canRename: true });
  await tree.openMenu('Apple');
  await clickRepeatedly([tree.canvas.getByRole('menuitem', { name: 'Rename' })], 2, 150);
  expect(tree.canvas.getByRole('textbox')).toHaveFocus();
});
