import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

export type Asset =
  | 'page.js'
  | 'sheet.js'
  | 'sheet.css'
  | 'check.js'
  | 'check.css'
  | 'build-id.txt'
  | 'axe-rules.json';

/** What is made when the package is built: browser code, and a hash of all the tool's code. */
export function asset(name: Asset): string {
  return readFileSync(createRequire(import.meta.url).resolve(`#assets/${name}`), 'utf8');
}
