const NUMBER = new Intl.NumberFormat('en');

export function count(amount: number, one: string, many = `${one}s`): string {
  return `${NUMBER.format(amount)} ${amount === 1 ? one : many}`;
}

/** For comparing names in any of their spellings: OrderForm, order-form or "Order form". */
export function loosely(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}/]/gu, '');
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Without what could move a cursor, or turn the rest of a line around. Lines and tabs stay. */
export function withoutControls(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu, '');
}

/** Throws if a merge has left its markers in a file. `name` starts the message. */
export function assertNoConflict(text: string, name: string): void {
  const line = text.split('\n').findIndex((each) => /^\s*(<{7}|>{7})(\s|$)/.test(each)) + 1;
  if (line > 0)
    throw new Error(`${name} has git conflict markers, from line ${line}. Resolve the conflict.`);
}

/** Parses a file's text, or throws a sentence that starts with `name` and gives the cause. */
export function jsonIn(text: string, name: string): unknown {
  // This removes a byte order mark too.
  const json = text.trim();
  if (json === '') throw new Error(`${name} is empty.`);
  try {
    return JSON.parse(json);
  } catch (error) {
    assertNoConflict(text, name);
    throw new Error(`${name} is not JSON: ${messageOf(error)}.`);
  }
}

const MOST_LISTED = 20;

export function listed(lines: string[]): string {
  const rest = lines.length > MOST_LISTED ? [`and ${lines.length - MOST_LISTED} more`] : [];
  return [...lines.slice(0, MOST_LISTED), ...rest].map((line) => `  ${line}`).join('\n');
}

export function refusedNote(urls: string[]): string[] {
  if (urls.length === 0) return [];
  return [`--offline refused ${count(urls.length, 'request')} to another host:\n${listed(urls)}`];
}
