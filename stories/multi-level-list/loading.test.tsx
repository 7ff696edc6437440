import { Activity, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { WAIT_MS } from '../../src/core/change-queue.ts';
import { MultiLevelList, toItems } from '../../src/index.ts';
import { stopClock } from '../support/clock.ts';
import { mount } from '../support/page.tsx';
import { press } from '../support/real-input.ts';
import { archive, closed, leaf, open, unloaded } from './data.ts';
import { treeIn } from './driver.ts';
import { allRendered, heldLoads, mountTree } from './mount-tree.tsx';

const abc = ['A', 'B', 'C'].map(unloaded);

test.each(['before', 'after'])(
  'a row that the parent deletes in the tick of a reply, just %s it, stays deleted',
  async (when) => {
    const { calls, loadChildren } = heldLoads();
    let remove;
    function Parent() {
      const [items, setItems] = useState(archive);
      const props = { items, onItemsChange: setItems, loadChildren };
      const keep = () => (remove = () => setItems((now) => now.slice(0, -1)));
      return <MultiLevelList aria-label="Tree" {...props} ref={() => void keep()} />;
    }
    const tree = treeIn(mount(<Parent />).canvas);
    await tree.click('Invoices');
    if (when === 'before') remove();
    calls.Invoices.resolve([leaf('May')]);
    if (when === 'after') remove();
    await tree.announces('Loaded 1 item in Invoices.');
    await tree.shows('Invoices', 'May', 'Receipts');
  },
);

test('replies that come together are all applied under a slow parent, and each is said once shown', async () => {
  stopClock();
  const { reply, loadChildren } = heldLoads();
  const onItemsChange = vi.fn();
  const tree = mountTree({ items: abc, loadChildren, onItemsChange });
  await press('Tab', '*');
  await Promise.all([reply('A', [leaf('a')]), reply('B', [leaf('b')])]);
  await tree.announces('Loading A.');
  expect(tree.row('A')).toHaveAccessibleDescription('Loading...');
  for (const call of [0, 1]) {
    tree.update({ items: onItemsChange.mock.calls[call][0] });
    await allRendered();
  }
  await tree.shows('A', 'a', 'B', 'b', 'CLoading...');
  await tree.announces('Loaded 1 item in B.');

  // A parent that unloads a branch again does not get the old reply back.
  tree.update({ items: abc });
  await press('ArrowDown', 'Enter');
  await reply('B', []);
  expect(onItemsChange).toHaveBeenLastCalledWith([unloaded('A'), leaf('B'), unloaded('C')]);
});

test('a reply that the parent refuses is neither announced nor applied later', async () => {
  const advance = stopClock();
  const { reply, loadChildren } = heldLoads();
  const onItemsChange = vi.fn();
  const tree = mountTree({ items: abc.slice(0, 2), loadChildren, onItemsChange });
  await press('Tab', '*');
  await reply('A', [leaf('a')]);
  advance(WAIT_MS);
  await allRendered();
  await tree.announces('');
  expect(tree.row('A')).toHaveAttribute('data-state', 'unloaded');
  await reply('B', [leaf('b')]);
  expect(onItemsChange).toHaveBeenLastCalledWith([unloaded('A'), open('B', leaf('b'))]);
});

test('the load of a removed item is aborted, and never reaches a later item with its id', async () => {
  const { calls, reply, loadChildren } = heldLoads();
  const onItemsChange = vi.fn();
  const tree = mountTree({ items: abc, loadChildren, onItemsChange });
  await tree.press('{Tab}*', 'A');
  calls.B.reject(new Error('No connection.'));
  await tree.announces('Could not load B. Press Enter to retry.');
  tree.update({ items: abc.slice(2) });
  expect([calls.A.signal.aborted, calls.C.signal.aborted]).toEqual([true, false]);
  tree.update({ items: abc });
  await reply('A', [leaf('a')]);
  await tree.shows('A', 'B', 'CLoading...');
  await tree.announces('');
  expect(onItemsChange).not.toHaveBeenCalled();
});

test('a reply is dropped if the list is invalid, or the tree has unmounted', async () => {
  const { calls, reply, loadChildren } = heldLoads();
  const onItemsChange = vi.fn();
  const tree = mountTree({ items: abc, loadChildren, onItemsChange });
  await tree.press('{Tab}*', 'A');
  tree.update({ items: [...abc, ...abc] });
  await reply('B', [leaf('b')]);

  tree.update({ items: abc });
  expect(calls.C.signal.aborted).toBe(false);
  tree.unmount();
  expect(calls.C.signal.aborted).toBe(true);
  await reply('C', [leaf('c')]);
  expect(onItemsChange).not.toHaveBeenCalled();
});

test.each([
  ['no loader', undefined, ''],
  ['a reply that is no array', async () => ({}), ''],
  ['a malformed reply', async () => [{ id: 1 }], 'children[0].id must be a string. '],
  [
    'a repeated id',
    async () => [leaf('Read me')],
    'The id "Read me" is repeated. Each item needs its own. ',
  ],
])('with %s the row alone fails, and can be retried', async (_, loadChildren, cause) => {
  const tree = mountTree({ defaultItems: archive, loadChildren });
  await tree.click('Invoices');
  await tree.announces(`${cause}Could not load Invoices. Press Enter to retry.`);
  expect(tree.canvas.getByText(/Could not/).offsetWidth > 1).toBe(cause !== '');
  expect(tree.row('Invoices')).toHaveAttribute('data-state', 'failed');
  tree.update({ loadChildren: async () => [leaf('May')] });
  await tree.press('{Enter}', 'Invoices');
  await tree.announces('Loaded 1 item in Invoices.');
});

test('a match loads under a filter, and a new filter has its own count and open states', async () => {
  const loadChildren = async () => [leaf('May')];
  const tree = mountTree({ defaultItems: archive, filter: 'invoices', loadChildren });
  await tree.click('Invoices');
  await tree.announces('Loaded 1 item in Invoices.');
  await tree.shows('Invoices', 'May');
  tree.update({ filter: 'i' });
  await tree.announces('2 matches.');
  await tree.shows('Invoices', 'Receipts');
});

test('a row that loads under a filter is closed once that is cleared, unless opened since', async () => {
  const { reply, loadChildren } = heldLoads();
  const onItemsChange = vi.fn();
  const tree = mountTree({ defaultItems: archive, filter: 'i', loadChildren, onItemsChange });
  await tree.press('{Tab}*', 'Invoices');
  await reply('Invoices', [leaf('May')]);
  await tree.click('Invoices');
  tree.update({ filter: '' });
  await tree.click('Receipts');
  await reply('Receipts', [leaf('June')]);
  await tree.shows('Invoices', 'Receipts', 'June', 'Read me');
  expect(onItemsChange.mock.lastCall[0][0]).toEqual(closed('Invoices', leaf('May')));
});

test('a load goes on while Activity hides the tree, and is aborted if it then unmounts', async () => {
  const { calls, reply, loadChildren } = heldLoads();
  const spy = vi.fn(loadChildren);
  const ui = (mode) => (
    <Activity mode={mode}>
      <MultiLevelList aria-label="Tree" defaultItems={archive} loadChildren={spy} />
    </Activity>
  );
  const { canvas, update } = mount(ui('visible'));
  const tree = treeIn(canvas);
  await tree.press('{Tab}*', 'Invoices');
  update(ui('hidden'));
  await reply('Invoices', [leaf('May')]);
  update(ui('visible'));
  await tree.announces('Loaded 1 item in Invoices.');
  await tree.shows('Invoices', 'May', 'ReceiptsLoading...', 'Read me');
  expect(spy).toHaveBeenCalledTimes(2);

  update(ui('hidden'));
  update(null);
  await allRendered();
  expect([calls.Invoices.signal.aborted, calls.Receipts.signal.aborted]).toEqual([false, true]);
});

test('* asks for six rows at a time, and a row that is opened alone does not wait', async () => {
  const { calls, reply, loadChildren } = heldLoads();
  const items = [...'ABCDEFGHIJ'].map(unloaded);
  const tree = mountTree({ items, loadChildren });
  const asked = () => Object.keys(calls).join('');
  await tree.press('{Tab}*', 'A');
  expect(asked()).toBe('ABCDEF');
  expect(tree.row('J')).toHaveAccessibleDescription('Loading...');
  await reply('B', []);
  expect(asked()).toBe('ABCDEFG');
  tree.update({ items: items.filter(({ id }) => id !== 'A' && id !== 'H') });
  expect(asked()).toBe('ABCDEFGI');
  await tree.click('J');
  expect(asked()).toBe('ABCDEFGIJ');
});

test.each([
  ['written by hand', () => [unloaded('Invoices'), closed('Box', leaf('Hidden'))]],
  [
    'made by toItems',
    () => toItems([{ ...leaf('Invoices'), hasChildren: true }, closed('Box', leaf('Hidden'))]),
  ],
])('a reply reads no other branch of a list %s', async (_, makeItems) => {
  let reads = 0;
  const defaultItems = makeItems();
  Object.defineProperty(defaultItems[1].children[0], 'id', {
    get: () => {
      reads += 1;
      return 'Hidden';
    },
  });
  const tree = mountTree({ defaultItems, loadChildren: async () => [leaf('May')] });
  reads = 0;
  await tree.click('Invoices');
  await tree.announces('Loaded 1 item in Invoices.');
  expect(reads).toBe(0);
});

test('a second * adds no request to six that are in flight, and a leaf is never loading', async () => {
  const { calls, loadChildren } = heldLoads();
  const tree = mountTree({ items: [...'ABCDEF'].map(unloaded), loadChildren });
  await tree.press('{Tab}*', 'A');
  tree.update({ items: [leaf('Z'), ...[...'GHABCDEF'].map(unloaded)] });
  await tree.press('*', 'A');
  await tree.announces('Loading G.');
  expect(Object.keys(calls).join('')).toBe('ABCDEF');
  tree.update({ items: [leaf('G'), ...[...'ABCDEF'].map(unloaded)] });
  expect(tree.row('G').dataset.state).toBe('leaf');
});

test('a load is aborted when the parent fills the row itself', async () => {
  const { calls, loadChildren } = heldLoads();
  const tree = mountTree({ items: abc, loadChildren });
  await tree.click('A');
  tree.update({ items: [open('A', leaf('a'))] });
  expect(calls.A.signal.aborted).toBe(true);
});

test('a failure is no longer said once its row has gone', async () => {
  const tree = mountTree({ items: abc, loadChildren: () => Promise.reject(new Error('Down.')) });
  await tree.click('A');
  await tree.announces('Could not load A. Press Enter to retry.');
  tree.update({ items: abc.slice(1) });
  await tree.announces('');
});

test.each([
  ['', 'stays closed', ['ArrowLeft'], 'false'],
  ['', 'opens', ['ArrowLeft', 'ArrowRight'], 'true'],
  ['inv', 'stays closed', ['ArrowLeft'], 'false'],
  ['inv', 'opens', ['ArrowLeft', 'ArrowRight'], 'true'],
])('under the filter "%s", a loading row %s after %j', async (filter, _, keys, expanded) => {
  const { reply, loadChildren } = heldLoads();
  const tree = mountTree({ defaultItems: [open('Box', ...archive)], filter, loadChildren });
  await press('Tab', 'ArrowDown', 'ArrowRight', ...keys);
  await reply('Invoices', [leaf('May')]);
  await tree.announces('Loaded 1 item in Invoices.');
  await tree.hasFocus('Invoices');
  expect(tree.row('Invoices').ariaExpanded).toBe(expanded);
});

test('Left goes to the parent from a loading row that it has closed, and from one that failed', async () => {
  const { calls, loadChildren } = heldLoads();
  const tree = mountTree({ defaultItems: [open('Box', ...archive)], loadChildren });
  await tree.press('{Tab}{ArrowDown}{ArrowRight}{ArrowLeft}{ArrowLeft}', 'Box');
  await tree.press('{ArrowDown}{ArrowRight}', 'Invoices');
  calls.Invoices.reject(new Error('Down.'));
  await tree.announces('Could not load Invoices. Press Enter to retry.');
  await tree.press('{ArrowLeft}', 'Box');
});

test('Left closes a loading row whose reply a slow parent has yet to show', async () => {
  stopClock();
  const { reply, loadChildren } = heldLoads();
  const onItemsChange = vi.fn();
  const tree = mountTree({ items: [unloaded('A')], loadChildren, onItemsChange });
  await press('Tab', 'ArrowRight');
  await reply('A', [leaf('a')]);
  await press('ArrowLeft');
  tree.update({ items: onItemsChange.mock.lastCall[0] });
  await allRendered();
  expect(onItemsChange).toHaveBeenLastCalledWith([closed('A', leaf('a'))]);
});
