import assert from 'node:assert/strict';
import {
  inReadingOrder,
  makeNodes,
  withLeafMoved,
  type Feature,
  type Node,
  type Shape,
} from './data.ts';
import type { Meter } from './meter.ts';

export type Sample = Record<string, number>;

export interface Suite {
  /** Ours first. */
  contenders: string[];
  peers: string[];
  shapes: Shape[];
  feature?: Feature;
  /** Takes one sample, and throws if any action did not have its effect. */
  measure(meter: Meter, shape: Shape, contender: string): Promise<Sample>;
}

const ARROW_PRESSES = 24;
const SIZES = [1_000, 10_000, 100_000];
const CAN_FILTER = ['ours', 'ours-controlled', 'pierre', 'react-arborist'];

async function assertTopRows({ page }: Meter, nodes: Node[]): Promise<void> {
  const expected = nodes.slice(0, 12).map(({ content }) => content);
  assert.deepEqual(await page.evaluate((count) => window.harness.topRows(count), 12), expected);
}

async function mount(meter: Meter): Promise<Sample> {
  const before = await meter.heap();
  const time = await meter.cpu(() => meter.page.evaluate(() => window.harness.mount()));
  return { 'Mount (ms)': time, 'Added heap (MB)': (await meter.heap()) - before };
}

async function tabIn(meter: Meter): Promise<void> {
  await meter.page.focus('input');
  // Tab enters at a selected row, or in Pierre at the last match.
  await meter.perKey(['Tab', 'Home']);
}

/** Pierre matches whole paths, so it also shows all that is under a match. */
function filtered(nodes: Node[], text: string, byPath: boolean): Node[] {
  return nodes.flatMap((node) => {
    const isMatch = node.content.includes(text);
    if (isMatch && byPath) return inReadingOrder([node]);
    const below = filtered(node.children ?? [], text, byPath);
    return below.length > 0 || isMatch ? [node, ...below] : [];
  });
}

async function closeAndReopen(meter: Meter, nodes: Node[]): Promise<number> {
  const close = await meter.perKey(['ArrowLeft']);
  await assertTopRows(meter, [...nodes.slice(0, 1), ...inReadingOrder(nodes.slice(1))]);
  const reopen = await meter.perKey(['ArrowRight']);
  await assertTopRows(meter, inReadingOrder(nodes));
  return close + reopen;
}

async function measureTree(meter: Meter, shape: Shape, contender: string): Promise<Sample> {
  const nodes = makeNodes(shape);
  const rows = inReadingOrder(nodes);
  const sample = await mount(meter);
  await assertTopRows(meter, rows);

  if (CAN_FILTER.includes(contender)) {
    await meter.page.focus('input');
    sample['Filter keystroke (ms)'] = await meter.perKey(['7']);
    await assertTopRows(meter, filtered(nodes, '7', contender === 'pierre'));
    await meter.perKey(['Backspace']);
  }

  await tabIn(meter);
  if (shape.kind === 'tree') sample['Close and reopen (ms)'] = await closeAndReopen(meter, nodes);

  sample['Arrow key (ms)'] = await meter.perKey(Array<string>(ARROW_PRESSES).fill('ArrowDown'));
  assert.equal(
    await meter.page.evaluate(() => window.harness.focusedRow()),
    rows[ARROW_PRESSES]?.content,
  );
  return sample;
}

async function measureSelected(meter: Meter, shape: Shape): Promise<Sample> {
  await mount(meter);
  assert.equal(await meter.page.locator('[aria-selected=true]').count(), 1);
  await tabIn(meter);
  return { 'Close and reopen (ms)': await closeAndReopen(meter, makeNodes(shape)) };
}

async function measureChecks(meter: Meter): Promise<Sample> {
  const { page } = meter;
  await mount(meter);
  const { x = 0, y = 0 } = (await page.getByText('First').boundingBox()) ?? {};
  const time = await meter.cpu(() => page.mouse.click(x + 5, y + 5));
  assert.ok((await page.locator('[aria-checked=true]').count()) >= 12);
  assert.equal(await page.locator('[aria-checked=false]').count(), 0);
  return { 'Check the root (ms)': time };
}

async function measureMove(meter: Meter, shape: Shape): Promise<Sample> {
  await mount(meter);
  const time = await meter.cpu(() => meter.page.evaluate(() => window.harness.move()));
  await assertTopRows(meter, inReadingOrder(withLeafMoved(makeNodes(shape))));
  return { 'Move a row (ms)': time };
}

async function measureLoads(meter: Meter, { kind, count }: Shape): Promise<Sample> {
  const { page } = meter;
  await mount(meter);
  await tabIn(meter);
  const time = await meter.cpu(async () => {
    await page.keyboard.press(kind === 'lazy' ? 'Enter' : '*');
    await page.waitForFunction(
      (expected) =>
        window.requests.answered === expected && !document.querySelector('[data-state=loading]'),
      kind === 'lazy' ? 1 : count,
      { polling: 100 },
    );
  });
  assert.deepEqual((await page.evaluate(() => window.harness.topRows(3))).slice(1), ['0', '1']);
  return {
    'Open and load (ms)': time,
    'Most requests at once': await page.evaluate(() => window.requests.most),
  };
}

async function measureUnwindowed(meter: Meter): Promise<Sample> {
  await mount(meter);
  await tabIn(meter);
  await meter.perKey(['ArrowDown']);
  const rows = (): Promise<number> => meter.page.getByRole('treeitem').count();
  const before = await rows();
  const close = await meter.perKey(['ArrowLeft']);
  assert.equal(await rows(), before - 10);
  return { 'Close and reopen ten rows (ms)': close + (await meter.perKey(['ArrowRight'])) };
}

async function measureItems(meter: Meter, shape: Shape): Promise<Sample> {
  const sample = await mount(meter);
  await assertTopRows(meter, makeNodes(shape));
  await tabIn(meter);
  sample['Select (ms)'] = await meter.perKey(['Space', 'Space', 'Space']);
  assert.equal(await meter.page.getAttribute(':focus', 'aria-selected'), 'true');
  return sample;
}

async function measureForm(meter: Meter, { count }: Shape): Promise<Sample> {
  const { page } = meter;
  await mount(meter);
  await meter.cpu(() => page.focus('button:text("Add ingredient")'));
  const add = await meter.perKey(['Enter']);
  assert.equal(await page.getAttribute(':focus', 'aria-label'), `Ingredient ${count + 1} name`);
  const typing = await meter.perKey([...'breadcrumbs']);
  assert.equal(await page.inputValue(':focus'), 'breadcrumbs');
  return { 'Add a row (ms)': add, 'Keystroke (ms)': typing };
}

const treePeers = ['pierre', 'headless-tree', 'react-arborist', 'react-aria'];
const selectingPeers = treePeers.with(1, 'headless-tree-selection');
const ours = ['ours', 'ours-controlled'];

export const suites: Record<string, Suite> = {
  tree: {
    contenders: [...ours, ...treePeers, 'floor'],
    peers: treePeers,
    shapes: [
      ...SIZES.map((count): Shape => ({ count, kind: 'tree' })),
      { count: 100_000, kind: 'flat' },
    ],
    measure: measureTree,
  },
  selected: {
    contenders: [...ours, ...selectingPeers],
    peers: selectingPeers,
    shapes: [{ count: 100_000, kind: 'tree' }],
    feature: 'selection',
    measure: measureSelected,
  },
  check: {
    contenders: ['ours', 'headless-tree-selection'],
    peers: ['headless-tree-selection'],
    shapes: [{ count: 100_000, kind: 'rooted' }],
    feature: 'checks',
    measure: measureChecks,
  },
  move: {
    contenders: ['ours-controlled', ...treePeers],
    peers: treePeers,
    shapes: [{ count: 100_000, kind: 'tree' }],
    measure: measureMove,
  },
  load: {
    contenders: ours,
    peers: [],
    shapes: [
      { count: 1_000, kind: 'lazy' },
      // With the reply, this is as many as a list can hold.
      { count: 499_990, kind: 'lazy' },
      { count: 4_000, kind: 'unloaded' },
    ],
    measure: measureLoads,
  },
  unwindowed: {
    contenders: ours,
    peers: [],
    shapes: [{ count: 1_000, kind: 'tree' }],
    feature: 'no-height',
    measure: measureUnwindowed,
  },
  items: {
    contenders: ['items-list'],
    peers: [],
    shapes: SIZES.map((count) => ({ count, kind: 'flat' })),
    measure: measureItems,
  },
  form: {
    contenders: ['recipe-form', 'naive-form'],
    peers: ['naive-form'],
    // The added row brings these to 10, 100 and 500.
    shapes: [9, 99, 499].map((count) => ({ count, kind: 'flat' })),
    measure: measureForm,
  },
};
