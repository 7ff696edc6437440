// Far above what a story holds. A story past one of the first two fails, and is never half checked.
export const MOST_KINDS_OF_CONTROL = 500;
export const MOST_STATES = 100;

/** A key that advances is pressed until the end, or this many times. */
export const MOST_PRESSES = 20;

/** How many different messages of one rule are reported for a story. */
export const MOST_MESSAGES = 20;

/** A browser cannot draw a picture with more pixels than about this. */
export const MOST_PIXELS = 60_000_000;

/** A review scrolls no further than this through a page, and photographs no more of a pane. */
export const MOST_SCREENS = 200;
