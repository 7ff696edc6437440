// A page keeps its filters after the `#`, since one opened from disk may not change the rest.

interface AddressParameters<Name> {
  read(name: Name): string;
  /** Empty for any other value, as a link may come from another run and name what this one lacks. */
  oneOf(name: Name, values: string[]): string;
}

export function parametersIn<Name extends string>(query: string): AddressParameters<Name> {
  const given = new URLSearchParams(query);
  const read = (name: Name): string => given.get(name) ?? '';
  return { read, oneOf: (name, values) => (values.includes(read(name)) ? read(name) : '') };
}

export function putInAddress<Name extends string>(parameters: Record<Name, string>): void {
  const set = Object.entries<string>(parameters).filter(([, value]) => value !== '');
  history.replaceState(null, '', `#${new URLSearchParams(set)}`);
}
