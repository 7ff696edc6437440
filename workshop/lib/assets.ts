import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

export type Asset =
  | 'page.js'
  | 'sheet.js'
  | 'sheet.css'
  | 'check.js'
  | 'check.css'
  | 'build-id.txt'
  | 'axe-rules.json'
  | 'vite-hook.js';

export const assetPath = (name: Asset): string =>
  createRequire(import.meta.url).resolve(`#assets/${name}`);

/** What is made when the package is built: browser code, and a hash of all the tool's code. */
export function asset(name: Asset): string {
  return readFileSync(assetPath(name), 'utf8');
}
