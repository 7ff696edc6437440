import fc from 'fast-check';
import { test } from 'vitest';
import { OrderForm } from '../../src/index.ts';
import { formSteps, playSteps } from '../support/form-model.ts';
import { ORDER } from './fixtures.ts';

const COLORS = ['red', 'blue', 'green'];
const LABELS = { firstName: 'First name', color: 'Color', quantity: 'Quantity' };

const edits = fc.oneof(
  fc.tuple(fc.constant('firstName'), fc.constantFrom('', 'Ada', 'Grace')),
  fc.tuple(fc.constant('quantity'), fc.constantFrom('1', '3', '4', 'x')),
  fc.tuple(fc.constant('color'), fc.constantFrom('', 'red', 'blue')),
);

// Blue is the default and stays on offer. The others come, go and change places.
const props = fc.record({
  maxQuantity: fc.constantFrom(3, 5),
  colors: fc
    .shuffledSubarray(COLORS, { minLength: 2 })
    .filter((values) => values.includes('blue'))
    .map((values) => values.map((value) => ({ value, label: value }))),
});

const subject = {
  render: (send, own) => <OrderForm onSubmit={send} defaultValues={ORDER} {...own} />,
  initial: { firstName: 'Ada', color: 'blue', quantity: '3' },
  labels: LABELS,
  payload({ firstName, color, quantity }, { maxQuantity = 5, colors }) {
    const isOffered = (colors?.map(({ value }) => value) ?? COLORS).includes(color);
    if (!firstName || !isOffered || !(Number(quantity) <= maxQuantity)) return null;
    return { ...ORDER, firstName, color, quantity: Number(quantity) };
  },
};

test('whatever the order of edits, new props and replies, it sends and says only what it shows', async () => {
  await playSteps(subject, formSteps({ edits, props, fields: Object.keys(LABELS) }));
});
