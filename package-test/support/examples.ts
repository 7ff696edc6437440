import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { CHECKOUT } from './run.ts';

async function markdownIn(folder: string): Promise<string[]> {
  const names = await readdir(folder);
  return names.filter((name) => name.endsWith('.md')).map((name) => join(folder, name));
}

/** Writes each `tsx` block of the README and the docs as a module, and returns how many. */
export async function writeExamples(folder: string): Promise<number> {
  await mkdir(folder);
  let count = 0;
  for (const page of [...(await markdownIn(CHECKOUT)), ...(await markdownIn(`${CHECKOUT}/docs`))]) {
    const text = await readFile(page, 'utf8');
    for (const { 1: code = '', index } of text.matchAll(/^ *```tsx\b.*\n([^]*?)^ *```/gm)) {
      // Padded, so that an error's line number is the one in the page.
      const padding = '\n'.repeat(text.slice(0, index).split('\n').length);
      await writeFile(join(folder, `${basename(page)}.${++count}.tsx`), padding + code);
    }
  }
  return count;
}
