import { print, printInPlace } from './print.ts';

/** Returns a function to call once a story. A terminal gets one live line, a log one line a tenth. */
export function progress(label: string, total: number): () => void {
  let done = 0;
  const tenth = (amount: number): number => Math.floor((amount * 10) / total);
  return () => {
    done += 1;
    const line = `${label}: ${done} of ${total} stories`;
    if (process.stdout.isTTY) printInPlace(done === total ? `${line}\n` : line);
    else if (tenth(done) > tenth(done - 1)) print(line);
  };
}
