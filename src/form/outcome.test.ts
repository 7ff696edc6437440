import { expect, test } from 'vitest';
import { afterEdit, afterFailure, afterSuccess, SUBMITTING } from './outcome.ts';

test('edits made during a submit leave no field refused', () => {
  expect(afterSuccess({ name: 'Fig' }, { name: 'Figs' }).refused).toEqual([]);
});

test('an edit that withdraws nothing gives the same outcome, so nothing renders', () => {
  const refused = afterFailure([['name', 'Taken.']], { name: 'Fig' }, { name: 'Fig' });
  expect(afterEdit(refused, { name: 'Fig', town: 'Ely' })).toBe(refused);
  expect(afterEdit(SUBMITTING, { name: 'Figs' })).toBe(SUBMITTING);
});
