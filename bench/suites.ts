import assert from 'node:assert/strict';
import { inReadingOrder, makeNodes, type Node, type Shape } from './data.ts';
import type { Meter } from './meter.ts';

export type Sample = Record<string, number>;

export interface Suite {
  /** Ours first. */
  contenders: string[];
  peers: string[];
  shapes: Shape[];
  /** Takes one sample, and throws if any action did not have its effect. */
  measure(meter: Meter, shape: Shape, contender: string): Promise<Sample>;
}

const ARROW_PRESSES = 24;
const SIZES = [1_000, 10_000, 100_000];
const CAN_FILTER = ['ours', 'ours-controlled', 'react-arborist'];

async function assertTopRows({ page }: Meter, nodes: Node[]): Promise<void> {
  const expected = nodes.slice(0, 12).map(({ name }) => name);
  assert.deepEqual(await page.evaluate((count) => window.harness.topRows(count), 12), expected);
}

async function mount(meter: Meter): Promise<Sample> {
  const before = await meter.heap();
  const time = await meter.cpu(() => meter.page.evaluate(() => window.harness.mount()));
  return { 'Mount (ms)': time, 'Added heap (MB)': (await meter.heap()) - before };
}

async function tabIn(meter: Meter): Promise<void> {
  await meter.page.focus('input');
  await meter.perKey(['Tab']);
}

function filtered(nodes: Node[], text: string): Node[] {
  return nodes.flatMap((node) => {
    const below = filtered(node.children ?? [], text);
    return below.length > 0 || node.name.includes(text) ? [node, ...below] : [];
  });
}

async function measureTree(meter: Meter, shape: Shape, contender: string): Promise<Sample> {
  const nodes = makeNodes(shape);
  const rows = inReadingOrder(nodes);
  const sample = await mount(meter);
  await assertTopRows(meter, rows);

  if (CAN_FILTER.includes(contender)) {
    await meter.page.focus('input');
    sample['Filter keystroke (ms)'] = await meter.perKey(['7']);
    await assertTopRows(meter, filtered(nodes, '7'));
    await meter.perKey(['Backspace']);
  }

  await tabIn(meter);
  if (shape.kind === 'tree') {
    const close = await meter.perKey(['ArrowLeft']);
    await assertTopRows(meter, [...nodes.slice(0, 1), ...inReadingOrder(nodes.slice(1))]);
    sample['Close and reopen (ms)'] = close + (await meter.perKey(['ArrowRight']));
    await assertTopRows(meter, rows);
  }

  sample['Arrow key (ms)'] = await meter.perKey(Array<string>(ARROW_PRESSES).fill('ArrowDown'));
  assert.equal(
    await meter.page.evaluate(() => window.harness.focusedRow()),
    rows[ARROW_PRESSES]?.name,
  );
  return sample;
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

const treePeers = ['headless-tree', 'react-arborist', 'react-aria'];

export const suites: Record<string, Suite> = {
  tree: {
    contenders: ['ours', 'ours-controlled', ...treePeers, 'floor'],
    peers: treePeers,
    shapes: [
      ...SIZES.map((count): Shape => ({ count, kind: 'tree' })),
      { count: 100_000, kind: 'flat' },
    ],
    measure: measureTree,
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
    // One short of 10, 100 and 500, which the added row makes up.
    shapes: [9, 99, 499].map((count) => ({ count, kind: 'flat' })),
    measure: measureForm,
  },
};
