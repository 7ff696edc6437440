// The rules cannot go in `parameters.a11y.config`. The panel's rerun sends parameters over the
// channel, which drops functions, and a story's own `rules` replace the project's.
import type Axe from 'axe-core';
import { keyboardRules } from './rules.ts';

/** The a11y addon resets axe before each run, and then applies the story's own config. */
function addOnReset(axe: typeof Axe): void {
  const { reset } = axe;
  axe.reset = () => {
    reset();
    axe.configure(keyboardRules);
  };
}

/** Axe makes itself a global as it loads. Importing it here could give another copy of it. */
export function addRulesToAxe(): void {
  let current: typeof Axe | undefined = Reflect.get(window, 'axe');
  if (current) addOnReset(current);
  Object.defineProperty(window, 'axe', {
    configurable: true,
    get: () => current,
    set(axe: typeof Axe | undefined) {
      // It has no methods until its script has run to the end.
      if (axe && axe !== current) queueMicrotask(() => addOnReset(axe));
      current = axe;
    },
  });
}
