import { expect, test } from 'vitest';
import { shareOut } from './share-out.ts';

test('each worker keeps to a group, and then takes half of one that is still long', () => {
  const share = shareOut(['a1', 'b1', 'b2', 'c1', 'b3', 'b4', 'a2', 'b5'], ([group]) => group);
  const [one, other] = [share(), share()];
  const turns = [one, other, other, other, other, one, other, other, one, one];
  expect(turns.map((worker) => worker.next().value)).toEqual([
    ...['b1', 'a1', 'a2', 'c1', 'b4', 'b2', 'b5'],
    ...[undefined, 'b3', undefined],
  ]);
});
