import type { PageElement } from '../../../../page/snapshot.ts';
import type { Explorer } from '../../../explorer/explorer.ts';
import { keyOf, type Position } from '../../../explorer/step.ts';

/** For a page that adds stops as focus comes near its end, and for the stops in a frame. */
const MOST_UNSEEN_STOPS = 300;
/** A date field is one element with several stops. */
const MOST_PRESSES_IN_PLACE = 8;

/** Each key that walks, with the side of the page that it starts from. */
export const WAYS = [
  ['Tab', 'before'],
  ['Shift+Tab', 'after'],
] as const;

export interface Stop {
  element: PageElement;
  at: Position;
}

export interface Walk {
  stops: Stop[];
  last: Position;
  /** It left the page, came round again to one of its stops, got where it was going, or kept finding more. */
  end: 'left' | 'looped' | 'arrived' | 'too-long';
}

export const hasManyStops = ({ tag }: PageElement): boolean =>
  /^(input|iframe|audio|video)$|-/.test(tag);

/** Presses Tab or Shift+Tab, for as long as that leads somewhere new. */
export async function walk(
  explorer: Explorer,
  from: Position,
  key: string,
  hasArrived?: (stops: Stop[], last: Position) => boolean,
): Promise<Walk> {
  const stops: Stop[] = [];
  const seen = new Set<number>();
  let last = from;
  let inPlace = 0;
  while (stops.length < from.page.elements.length + MOST_UNSEEN_STOPS) {
    if (hasArrived?.(stops, last)) return { stops, last, end: 'arrived' };
    // The browser goes on from where focus was, even once it has fallen to <body>.
    last = await explorer.press(last, key);
    const { focused, hasLeft } = last.page;
    if (hasLeft) return { stops, last, end: 'left' };
    if (!focused || focused.id === stops.at(-1)?.element.id) {
      inPlace += 1;
      const most = !focused || hasManyStops(focused) ? MOST_PRESSES_IN_PLACE : 1;
      if (inPlace > (focused?.tag === 'iframe' ? MOST_UNSEEN_STOPS : most))
        return { stops, last, end: 'looped' };
    } else if (seen.has(focused.id)) {
      return { stops, last, end: 'looped' };
    } else {
      inPlace = 0;
      seen.add(focused.id);
      stops.push({ element: focused, at: last });
    }
  }
  return { stops, last, end: 'too-long' };
}

/** From the browser's own controls, the key that has left the page comes back in at its other end. */
export async function comeBackIn(explorer: Explorer, at: Position): Promise<Position> {
  const [key, side] = WAYS.find(([each]) => each === keyOf(at)) ?? [];
  if (!key || !side || !at.page.hasLeft) return at;
  return explorer.press(await explorer.startFrom(at, side), key);
}
