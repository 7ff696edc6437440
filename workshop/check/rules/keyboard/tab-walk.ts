import type { PageElement } from '../../../page/snapshot.ts';
import type { Audit } from './audit.ts';

/** For a page that adds stops as focus comes near its end, and for the stops in a frame. */
const MOST_UNSEEN_STOPS = 300;
/** A date field is one element with several stops, and a frame may hold any number. */
const MOST_PRESSES_IN_PLACE = 8;

export interface Walk {
  stops: PageElement[];
  /** It left the page, came round again to one of its stops, got where it was going, or kept finding more. */
  end: 'left' | 'looped' | 'arrived' | 'too-long';
}

/** Presses Tab or Shift+Tab from wherever focus is, for as long as that leads somewhere new. */
export async function walk(
  audit: Audit,
  key: string,
  hasArrived?: (stops: PageElement[]) => boolean,
): Promise<Walk> {
  const stops: PageElement[] = [];
  let inPlace = 0;
  const mostStops = audit.page.elements.length + MOST_UNSEEN_STOPS;
  while (stops.length < mostStops) {
    if (hasArrived?.(stops)) return { stops, end: 'arrived' };
    // The browser goes on from where focus was, even once it has fallen to <body>.
    await audit.pressAndKeepsFocus(key);
    const { focused, hasLeft } = audit.page;
    if (hasLeft) return { stops, end: 'left' };
    if (!focused || focused.id === stops.at(-1)?.id) {
      inPlace += 1;
      const mayHaveMore = !focused || /^(input|iframe|audio|video)$|-/.test(focused.tag);
      const most =
        focused?.tag === 'iframe' ? MOST_UNSEEN_STOPS : mayHaveMore ? MOST_PRESSES_IN_PLACE : 1;
      if (inPlace > most) return { stops, end: 'looped' };
    } else if (stops.some(({ id }) => id === focused.id)) {
      return { stops, end: 'looped' };
    } else {
      inPlace = 0;
      stops.push(focused);
    }
  }
  return { stops, end: 'too-long' };
}
