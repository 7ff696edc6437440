export const DEFAULT_SEED = 1;

/** The seed of every property test. `VITE_SEED=7 npm test -- property` draws other cases. */
export const seed = Number(import.meta.env.VITE_SEED ?? DEFAULT_SEED);
