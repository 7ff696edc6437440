import type { Progress } from '../run/options.ts';
import { print, printInPlace } from './print.ts';

/** A terminal gets one live line, and a log one line for each tenth. */
export function printProgress({ label, done, total }: Progress): void {
  if (done === 0) return;
  const tenth = (amount: number): number => Math.floor((amount * 10) / total);
  const line = `${label}: ${done} of ${total} stories`;
  if (process.stdout.isTTY) printInPlace(done === total ? `${line}\n` : line);
  else if (tenth(done) > tenth(done - 1)) print(line);
}
