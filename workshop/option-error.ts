/** The options are wrong, whatever the project holds. */
export class OptionError extends Error {
  override name = 'OptionError';
}

export function oneOf<Name extends string>(
  names: readonly Name[],
  given: string,
  what: string,
): Name {
  const found = names.find((name) => name === given.trim());
  if (found) return found;
  throw new OptionError(`There is no ${what} "${given}". Choose from: ${names.join(', ')}.`);
}
