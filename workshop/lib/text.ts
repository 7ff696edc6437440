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

/** A CI service takes these for orders when it finds them in a log, as GitHub does `::error`. */
export function withoutCommands(text: string): string {
  return text.replace(/^(\s*):(?=:)/gm, '$1: ').replace(/##(?=\w*\[)/g, '## ');
}

/** Reports are passed around, and the query or the user of an address may be a key to its site. */
export function withoutQueries(text: string): string {
  return text
    .replace(/\b((?:https?|wss?):\/\/)[^\s/?#]*@/gi, '$1')
    .replace(/\b((?:https?|wss?|file):\/\/[^\s?#"<>]*)\?[^\s#"<>]*/gi, '$1');
}

export const isUrl = (place: string): boolean => /^https?:\/\//i.test(place);

const MOST_LISTED = 20;

export function listed(lines: string[]): string {
  const rest = lines.length > MOST_LISTED ? [`and ${lines.length - MOST_LISTED} more`] : [];
  return [...lines.slice(0, MOST_LISTED), ...rest].map((line) => `  ${line}`).join('\n');
}

export function refusedNote(urls: string[]): string[] {
  if (urls.length === 0) return [];
  return [`--offline refused ${count(urls.length, 'request')} to another host:\n${listed(urls)}`];
}
