// A press may remove its own element, or a dialog around it, which a finding is then about.
import { ancestry } from './dom.ts';
import { locate, type Location } from './locate.ts';

const locations = new WeakMap<Element, Location>();

function remember(event: Event): void {
  const [target] = event.composedPath();
  if (!event.isTrusted || !(target instanceof Element)) return;
  for (const element of ancestry(target))
    if (!locations.has(element)) locations.set(element, locate(element));
}

export function trackPressed(): void {
  addEventListener('keydown', remember, true);
  addEventListener('pointerdown', remember, true);
}

/** Where an element was when it, or something in it, was first pressed. */
export const whenPressed = (element?: Element): Location | undefined =>
  element && locations.get(element);
