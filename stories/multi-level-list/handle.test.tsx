import { createRef } from 'react';
import { expect, test, vi } from 'vitest';
import { collapseAll } from '../../src/index.ts';
import { without } from '../support/without.ts';
import { generated, leaf, pantry } from './data.ts';
import { allRendered, mountTree } from './mount-tree.tsx';

function withHandle(props) {
  const handleRef = createRef();
  const onChange = vi.fn();
  const tree = mountTree({ handleRef, onChange, ...props });
  const call = async (method, id) => {
    handleRef.current[method](id);
    await allRendered();
    await allRendered();
  };
  return { ...tree, handleRef, call, onChange };
}

test.each([
  ['focusItem', 'treeitem'],
  ['scrollToItem', null],
])('%s opens the ancestors of a row that is not drawn, and shows it', async (method, role) => {
  const tree = withHandle({ defaultItems: collapseAll(generated(1000)), height: 108 });
  await tree.call(method, '885');
  expect(tree.onChange.mock.calls).toEqual([[{ type: 'open', ids: ['778', '878'] }]]);
  const { left, bottom } = tree.list().getBoundingClientRect();
  expect(tree.row('Item 885')).toContainElement(document.elementFromPoint(left + 99, bottom - 9));
  expect(document.activeElement.role).toBe(role);
});

test('it waits for a slow parent, and finds an item that is added in the same tick', async () => {
  const tree = withHandle({ items: pantry, onItemsChange: (items) => (next = items) });
  let next;
  await tree.call('focusItem', 'Lime');
  tree.update({ items: next });
  await vi.waitFor(() => tree.hasFocus('Lime'));
  tree.handleRef.current.focusItem('Milk');
  tree.update({ items: [...next, leaf('Milk')] });
  await vi.waitFor(() => tree.hasFocus('Milk'));
});

test('under a filter it reports nothing, and an id that is hidden or unknown is ignored', async () => {
  const tree = withHandle({ defaultItems: pantry, filter: 'citrus' });
  await tree.call('focusItem', 'Lime');
  await tree.call('focusItem', 'Bread');
  await tree.call('focusItem', 'Milk');
  await tree.hasFocus('Lime');
  expect(tree.onChange).not.toHaveBeenCalled();
});

test('renameItem goes to the row and edits it, the first too, unless it is filtered out', async () => {
  const tree = withHandle({ defaultItems: pantry, canRename: true });
  for (const id of ['Lime', 'Fruit']) {
    await tree.call('renameItem', id);
    expect(tree.canvas.getByRole('textbox', { name: `New name for ${id}` })).toHaveFocus();
  }
  tree.update({ filter: 'fruit' });
  await tree.call('renameItem', 'Bread');
  expect(tree.canvas.getByRole('textbox')).toHaveValue('Fruit');
});

test('it opens no more than the ancestors, and does nothing to an invalid list', async () => {
  const tree = withHandle({ defaultItems: pantry });
  await tree.call('focusItem', 'Citrus');
  await tree.hasFocus('Citrus');
  tree.update({ items: [...pantry, ...pantry] });
  await tree.call('focusItem', 'Lime');
  expect(tree.onChange).not.toHaveBeenCalled();
});

test('scrollToItem opens the ancestors in a test DOM that cannot scroll', async () => {
  without(Element.prototype, 'scrollIntoView');
  const tree = withHandle({ defaultItems: pantry });
  await tree.call('scrollToItem', 'Lime');
  await tree.isOpen('Citrus');
});

test('calls that are made together are each carried out, in order', async () => {
  const tree = withHandle({ defaultItems: pantry });
  tree.handleRef.current.focusItem('Lime');
  tree.handleRef.current.scrollToItem('Leek');
  await tree.canvas.findByRole('treeitem', { name: 'Leek' });
  await tree.hasFocus('Lime');
});
