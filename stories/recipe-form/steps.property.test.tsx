import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RecipeForm } from '../../src/index.ts';
import { formSteps, playSteps } from '../support/form-model.ts';
import { FLOUR, MILK, PANCAKES, SALT } from './fixtures.ts';

const STORED = [FLOUR, MILK, SALT];
const LABELS = { name: 'Name', amount: 'Servings' };

const edits = fc.oneof(
  fc.tuple(fc.constant('name'), fc.constantFrom('', 'Pancakes', 'Waffles')),
  fc.tuple(fc.constant('amount'), fc.constantFrom('2', '4', '9')),
);
const props = fc.record({ maxServings: fc.constantFrom(4, 10), keepStored: fc.boolean() });

/** A step on one row, whichever rows there are by then. */
const onRow = (name, act, ...more) =>
  fc.tuple(fc.nat(4), ...more).map(([pick, ...values]) => ({
    toString: () => `${name}(${pick}, ${JSON.stringify(values)})`,
    run: (world) =>
      world.draft.rows.length && act(world, pick % world.draft.rows.length, ...values),
  }));

const withRows = (world, rows) => world.edit({ ...world.draft, rows });

const rowSteps = [
  onRow(
    'type',
    (world, at, part, value, how) => {
      world.enter(`Ingredient ${at + 1} ${part}`, value, how);
      const rows = world.draft.rows.with(at, { ...world.draft.rows[at], [part]: value });
      world.edit({ ...world.draft, rows }, how);
    },
    fc.constantFrom('name', 'amount'),
    fc.constantFrom('', 'Egg', 'Rye'),
    fc.constantFrom('user', 'silently'),
  ),
  onRow(
    'move',
    (world, at, way) => {
      const [{ rows }, to] = [world.draft, way === 'up' ? at - 1 : at + 1];
      world.press(`Move ingredient ${at + 1} ${way}`);
      if (rows[to]) withRows(world, rows.with(at, rows[to]).with(to, rows[at]));
    },
    fc.constantFrom('up', 'down'),
  ),
  onRow('remove', (world, at) => {
    world.press(`Remove ingredient ${at + 1}`);
    world.untilReset.push([at, world.draft.rows[at]]);
    withRows(world, world.draft.rows.toSpliced(at, 1));
  }),
  fc.constant({
    toString: () => 'add',
    run(world) {
      world.press('Add ingredient');
      withRows(world, [...world.draft.rows, { name: '', amount: '' }]);
    },
  }),
  fc.constant({
    toString: () => 'undo',
    run(world) {
      const [at, row] = world.untilReset.pop() ?? [];
      if (!row) return;
      world.press('Undo removal');
      withRows(world, world.draft.rows.toSpliced(at, 0, row));
    },
  }),
];

const subject = {
  render: (send, own) => <RecipeForm saveData={send} defaultValues={PANCAKES} {...own} />,
  initial: { name: 'Pancakes', amount: '4', rows: STORED.map((row) => ({ ...row, stored: row })) },
  labels: LABELS,
  payload({ name, amount, rows }, { maxServings = 10, keepStored }) {
    if (!name || amount > maxServings || rows.some((row) => row.amount && !row.name)) return null;
    const ingredients = rows
      .filter((row) => row.name)
      .map((row) => (keepStored ? row : { name: row.name, amount: row.amount }));
    return { ...PANCAKES, name, amount: Number(amount), ingredients };
  },
  check(container, { rows }) {
    const shown = [...container.querySelectorAll('li input')].map(({ value }) => value);
    expect(shown).toEqual(rows.flatMap(({ name, amount }) => [name, amount]));
  },
};

test('whatever the order of edits, moves, new props and replies, no row is lost or mixed up', async () => {
  const steps = formSteps({ edits, props, fields: Object.keys(LABELS) });
  const seen = await playSteps(subject, [...steps, ...rowSteps]);
  expect(seen).toEqual(['editing', 'failed', 'invalid', 'submitted', 'submitting', 'unsent-edits']);
});
