import { expect, test, vi } from 'vitest';
import { archive, chain, closed, leaf, pantry, unloaded } from './data.ts';
import { allRendered, mountTree } from './mount-tree.tsx';

function withChecks(props) {
  const report = vi.fn();
  const tree = mountTree({ selectionMode: 'checkbox', onSelectedIdsChange: report, ...props });
  return {
    ...tree,
    checks: () =>
      tree
        .rows()
        .map((row) => row.ariaChecked)
        .join(' '),
    reports: () => report.mock.calls.map(([ids]) => ids.join()),
  };
}

test('a parent checks the rows that a filter hides, and ids that are unknown are kept', async () => {
  const tree = withChecks({ defaultItems: pantry, filter: 'lime', defaultSelectedIds: ['Milk'] });
  await tree.click('Citrus');
  expect([tree.checks(), tree.reports()]).toEqual(['mixed true true', ['Citrus,Lemon,Lime,Milk']]);
  expect(tree.list().querySelector('[aria-selected]')).toBeNull();
  expect(tree.list()).toHaveAttribute('aria-multiselectable', 'true');
});

test('rows that load under a checked parent are checked and reported, unless disabled', async () => {
  const tree = withChecks({
    defaultItems: [closed('All', ...archive.slice(0, 2)), unloaded('Other')],
    defaultSelectedIds: ['All'],
    isItemDisabled: ({ id }) => id === 'Receipts 2',
    loadChildren: async ({ id }) => [leaf(`${id} 1`), leaf(`${id} 2`)],
  });
  for (const name of ['Other', 'All', 'Invoices', 'Receipts']) {
    await tree.clickChevron(name);
    await allRendered();
    await allRendered();
  }
  expect(tree.checks()).toBe('mixed true true true mixed true false false false false');
  expect(tree.reports()).toEqual([
    'All,Invoices,Invoices 1,Invoices 2,Receipts',
    'Invoices,Invoices 1,Invoices 2,Receipts 1',
  ]);
});

test('a chain 10,000 deep is checked from its top', async () => {
  const tree = withChecks({ defaultItems: chain(10_000), height: 72 });
  await tree.press('{Tab} {End}', 'Level 10000');
  expect(tree.checks()).not.toMatch(/false|mixed/);
});
