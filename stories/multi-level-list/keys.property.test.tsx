import fc from 'fast-check';
import { flushSync } from 'react-dom';
import { expect, test } from 'vitest';
import { MultiLevelList } from '../../src/index.ts';
import { mount } from '../support/page.tsx';
import { seed } from '../support/seed.ts';
import { everyItem, naiveRows, openIds, parentId, randomTrees } from './naive.ts';

const KEYS = [
  'ArrowDown',
  'ArrowDown',
  'ArrowUp',
  'ArrowRight',
  'ArrowLeft',
  'Home',
  'End',
  'PageDown',
  'PageUp',
  'Enter',
  ' ',
  '*',
  'b',
];

function naiveTree(items, page) {
  const open = new Set(openIds(items));
  const selected = new Set();
  const rows = () => naiveRows(items, ({ id }) => open.has(id));
  const flip = (set, id) => set.delete(id) || set.add(id);
  let focused = items[0];

  function press(key) {
    const shown = rows().map(({ item }) => item);
    const index = shown.indexOf(focused);
    const { id, children } = focused;
    const go = (to) => (focused = shown[Math.max(0, Math.min(to, shown.length - 1))]);
    const steps = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      Home: -Infinity,
      End: Infinity,
    };
    if (key in steps) go(index + steps[key]);
    else if (key === 'ArrowRight' && open.has(id)) go(index + 1);
    else if (key === 'ArrowLeft' && !open.has(id))
      focused = shown.find((item) => item.id === parentId(id)) ?? focused;
    else if (key === ' ') flip(selected, id);
    else if (key === 'b')
      focused =
        [...shown.slice(index + 1), ...shown].find(({ content }) => content[0] === 'b') ?? focused;
    else if (key === '*') {
      for (const item of everyItem(items))
        if (item.children && parentId(item.id) === parentId(id)) open.add(item.id);
    } else if (children) flip(open, id);
  }

  const describe = ({ item, level, position, setSize }) =>
    [
      item.id,
      level,
      position + 1,
      setSize,
      item.children ? open.has(item.id) : null,
      selected.has(item.id),
    ].join();
  return { press, rows: () => rows().map(describe), focused: () => focused.id };
}

test.each([
  { height: undefined, page: 10 },
  { height: 108, page: 2 },
])(
  'random keys on random trees do what the naive model does, at height $height',
  async ({ height, page }) => {
    const { container, update } = mount(null);
    const rows = () => [...container.querySelectorAll('[role=treeitem]')];
    const listTop = () => (height ? 0 : rows()[0].offsetTop);
    const describe = (row) =>
      [
        row.textContent,
        row.ariaLevel,
        row.ariaPosInSet,
        row.ariaSetSize,
        row.ariaExpanded,
        row.ariaSelected,
      ].join();

    const trees = randomTrees.filter((items) => items.length > 0);
    const presses = fc.array(fc.constantFrom(...KEYS), { minLength: 20, maxLength: 30 });
    const property = fc.asyncProperty(trees, presses, async (items, keys) => {
      update(null);
      update(
        <MultiLevelList
          aria-label="Tree"
          defaultItems={items}
          height={height}
          selectionMode="multiple"
          renderItem={({ id }) => id}
        />,
      );
      const model = naiveTree(items, page);
      rows()[0].focus();
      for (const key of keys) {
        model.press(key);
        flushSync(() =>
          document.activeElement.dispatchEvent(
            new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }),
          ),
        );
        // What a change leads to is done in a microtask.
        await Promise.resolve();
        const drawn = rows().map(describe);
        // Every row that the scroll position puts in view is due, and in its own place.
        const { scrollTop } = rows()[0].parentElement;
        const isInView = (top) => !height || (top + 36 > scrollTop && top < scrollTop + height);
        const due = model.rows().map((row, index) => [row, index * 36]);
        const placed = rows().map((row) => [describe(row), row.offsetTop - listTop()]);
        expect(placed).toEqual(due.filter(([row, top]) => isInView(top) || drawn.includes(row)));
        expect(isInView(document.activeElement.offsetTop)).toBe(true);
        expect(document.activeElement.textContent).toBe(model.focused());
        expect(rows().filter((row) => row.tabIndex === 0)).toEqual([document.activeElement]);
      }
    });
    await fc.assert(property, { seed, numRuns: 20 });
  },
);
