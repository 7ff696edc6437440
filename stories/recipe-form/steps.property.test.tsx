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
    run: (model) =>
      model.draft.rows.length && act(model, pick % model.draft.rows.length, ...values),
  }));

const withRows = (model, rows) => model.edit({ ...model.draft, rows });

const rowSteps = [
  onRow(
    'type',
    (model, at, part, value, how) => {
      model.enter(`Ingredient ${at + 1} ${part}`, value, how);
      const rows = model.draft.rows.with(at, { ...model.draft.rows[at], [part]: value });
      model.edit({ ...model.draft, rows }, how);
    },
    fc.constantFrom('name', 'amount'),
    fc.constantFrom('', 'Egg', 'Rye'),
    fc.constantFrom('user', 'silently'),
  ),
  onRow(
    'move',
    (model, at, way) => {
      const { rows } = model.draft;
      const to = way === 'up' ? at - 1 : at + 1;
      model.press(`Move ingredient ${at + 1} ${way}`);
      if (rows[to]) withRows(model, rows.with(at, rows[to]).with(to, rows[at]));
    },
    fc.constantFrom('up', 'down'),
  ),
  onRow('remove', (model, at) => {
    model.press(`Remove ingredient ${at + 1}`);
    model.untilReset.push([at, model.draft.rows[at]]);
    withRows(model, model.draft.rows.toSpliced(at, 1));
  }),
  fc.constant({
    toString: () => 'add',
    run(model) {
      model.press('Add ingredient');
      withRows(model, [...model.draft.rows, { name: '', amount: '' }]);
    },
  }),
  fc.constant({
    toString: () => 'undo',
    run(model) {
      const [at, row] = model.untilReset.pop() ?? [];
      if (!row) return;
      model.press('Undo removal');
      withRows(model, model.draft.rows.toSpliced(at, 0, row));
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
  await playSteps(subject, [...steps, ...rowSteps]);
});
