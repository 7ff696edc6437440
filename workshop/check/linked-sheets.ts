// A page that was opened from disk may not read its own style sheets, so Node reads them for it.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { isFile } from '../lib/files.ts';
import type { Session } from '../session/session.ts';

const IMPORT = /@import\s*(?:url\(\s*)?["']?([^"')]+?)["']?\s*(?:\)|(?<=["']))([^;]*);/g;

/** With what it imports in place, since a sheet that is made from a text imports nothing. */
function textAt(url: URL, importers: string[] = []): string {
  const isLocal = url.protocol === 'file:' && url.host === '' && isFile(fileURLToPath(url));
  if (!isLocal || importers.includes(url.href)) return '';
  const text = new TextDecoder().decode(readFileSync(url));
  return text.replace(/\/\*[^]*?\*\//g, '').replace(IMPORT, (_, path: string, rest: string) => {
    if (!URL.canParse(path, url.href)) return '';
    const imported = textAt(new URL(path, url), [...importers, url.href]);
    const media = rest.replace(/\blayer\b(\([^)]*\))?|\bsupports\(.*\)/g, '').trim();
    return media ? `@media ${media} {${imported}}` : imported;
  });
}

export async function lendLinkedSheets(session: Session): Promise<void> {
  for (const address of await session.call('unreadSheets'))
    await session.call('keepSheet', address, textAt(new URL(address)));
}
