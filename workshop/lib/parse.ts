// Bytes to text, and text to data. Each refusal starts with `name`, and gives the cause.
import type * as z from 'zod';
import { messageOf } from './text.ts';

export function decodeText(bytes: Uint8Array, name: string): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    throw new Error(`${name} is not UTF-8 text. Save it as UTF-8.`);
  }
}

export function assertNoConflict(text: string, name: string): void {
  const line = text.split('\n').findIndex((each) => /^\s*(<{7}|>{7})(\s|$)/.test(each)) + 1;
  if (line > 0)
    throw new Error(`${name} has git conflict markers, from line ${line}. Resolve the conflict.`);
}

export function parseJson(text: string, name: string): unknown {
  if (text.trim() === '') throw new Error(`${name} is empty.`);
  try {
    return JSON.parse(text);
  } catch (error) {
    assertNoConflict(text, name);
    throw new Error(`${name} is not JSON: ${messageOf(error)}.`);
  }
}

/** Each fault on a line, with the place where it is. */
export function faultsIn({ issues }: z.ZodError): string {
  return issues
    .map(({ path, message }) => `  ${[path.join('.'), message].filter(Boolean).join(': ')}`)
    .join('\n');
}
