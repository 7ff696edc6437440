// A press may remove its own element, which is then the one that a finding is about.
import { describe } from './dom.ts';
import { locate, type Location } from './locate.ts';

const pressed = new Map<string, Location>();

function remember(event: Event): void {
  const [target] = event.composedPath();
  if (event.isTrusted && target instanceof Element) pressed.set(describe(target), locate(target));
}

export function trackPressed(): void {
  addEventListener('keydown', remember, true);
  addEventListener('pointerdown', remember, true);
}

/** Where the element with this description was when it was last pressed. */
export const whenPressed = (description: string): Location | undefined => pressed.get(description);
