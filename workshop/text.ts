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

const MOST_LISTED = 20;

export function listed(lines: string[]): string {
  const rest = lines.length > MOST_LISTED ? [`and ${lines.length - MOST_LISTED} more`] : [];
  return [...lines.slice(0, MOST_LISTED), ...rest].map((line) => `  ${line}`).join('\n');
}

export function refusedNote(urls: string[]): string[] {
  if (urls.length === 0) return [];
  return [`--offline refused ${count(urls.length, 'request')} to another host:\n${listed(urls)}`];
}
