// Whether two inputs did the same.
import type { Effect } from '../../page/effects.ts';

export const isRemoval = (effect: Effect): boolean =>
  'change' in effect && effect.change === 'removed';

/** A click sets a value by its place and a key by a step, so numbers and colours need not agree. */
const withoutValues = ({ kind, detail }: Effect): string =>
  kind === 'navigation' ? detail : detail.replace(/#[\da-f]{3,8}\b|-?\d[\d.]*/gi, '0');

export function includesEffect(effects: Effect[], wanted: Effect): boolean {
  return effects.some(
    (each) =>
      each.kind === wanted.kind &&
      isRemoval(each) === isRemoval(wanted) &&
      withoutValues(each) === withoutValues(wanted),
  );
}

/** Whether `effects` has at least half of `wanted`. Details such as a highlight may differ. */
export function includesMostOf(effects: Effect[], wanted: Effect[]): boolean {
  return wanted.filter((each) => includesEffect(effects, each)).length * 2 >= wanted.length;
}

export function undoes(effect: Effect, earlier: Effect[]): boolean {
  return earlier.some(
    (each) =>
      each.kind === effect.kind &&
      each.detail === effect.detail &&
      isRemoval(each) !== isRemoval(effect),
  );
}
