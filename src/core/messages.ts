/** Lays a caller's messages over the defaults. One that is `undefined` keeps its default. */
export function withDefaults<Messages extends object>(
  defaults: Messages,
  overrides: Partial<Messages> = {},
): Messages {
  const given = Object.entries(overrides).filter(([, message]) => message !== undefined);
  return { ...defaults, ...Object.fromEntries(given) };
}
