// Far above what a story holds. A story past one of the first two fails, and is never half checked.
export const MOST_KINDS_OF_CONTROL = 500;
export const MOST_STATES = 100;

/** How many different messages of one rule are reported for a story. */
export const MOST_MESSAGES = 20;
