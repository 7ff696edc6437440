export type Globals = Record<string, unknown>;

/** A parameter of the address. Storybook's own, `globals`, takes only letters and digits. */
export const MODE_GLOBALS = 'workshopGlobals';
