/** Whether a value survives the Controls panel, which edits it as JSON. */
export function isData(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return typeof value !== 'function';
  const isPlain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  return isPlain && !('$$typeof' in value) && Object.values(value).every(isData);
}

export function isSameData(data: unknown, other: unknown): boolean {
  if (!(data instanceof Object && other instanceof Object)) return Object.is(data, other);
  return (
    Object.keys(data).length === Object.keys(other).length &&
    Object.entries(data).every(([name, value]) => isSameData(value, Reflect.get(other, name)))
  );
}
