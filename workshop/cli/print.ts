// All that the command prints goes through here, since a story's name or error can hold anything.
import { stripVTControlCharacters } from 'node:util';
import { withoutControls, withoutCommands } from '../lib/text.ts';

const printable = (text: string): string =>
  withoutCommands(withoutControls(stripVTControlCharacters(text)));

export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

export function printError(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

/** Replaces the last line of a terminal, and leaves the cursor on it. */
export function printInPlace(line: string): void {
  process.stdout.write(`\r${printable(line)}`);
}
