/**
 * What a field shows for a stored value, which may be anything that a server or a database holds,
 * whatever its type says. Nothing is dropped: an object with no text of its own shows as JSON.
 */
export function storedText(value: unknown): string {
  if (value === null || value === undefined || Number.isNaN(value)) return '';
  if (typeof value !== 'object') return String(value);
  const hasOwnText =
    !Array.isArray(value) && value.toString && value.toString() !== '[object Object]';
  return hasOwnText ? String(value) : JSON.stringify(value);
}
