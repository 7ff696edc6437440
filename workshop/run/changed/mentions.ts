// The uses of a file that a module graph leaves out: by `url()`, `@import`, a worker or a config.
import { basename, dirname, resolve } from 'node:path';
import { hasStyles, isScript } from './file-kinds.ts';

/** A path in quotes or in `url()`, with the keyword before it if it is a script's import. */
const RELATIVE_PATH = /(?<!@)(\b(?:from|import)\s*\(?\s*)?['"`(](\.\.?\/[^'"`()?#\n]*)/g;
/** A style sheet may name a file through an alias, or with no `./`. */
const STYLE_REFERENCE = /(?:@import|@use|@forward|composes:[^;'"]*|url\()\s*['"]?([^'"()?#\s;]+)/g;

/** The same for a file and for each way of writing its path, such as `./theme` for `theme/index.ts`. */
export function keyOf(path: string): string {
  return path
    .replace(/\.([cm]?[jt]sx?|json|css|scss|sass|less|styl)$/, '')
    .replace(/([\\/])_([^\\/]+)$/, '$1$2')
    .replace(/[\\/]index$/, '');
}

/**
 * Gives a function that finds the files whose text names a file. `isBuilt` tells which are in the
 * module graph. Their imports are left to the graph, which knows those that are only of types.
 */
export function findMentions(
  texts: Map<string, string>,
  isBuilt: (file: string) => boolean,
): (file: string) => string[] {
  const byKey = new Map<string, Set<string>>();
  const add = (key: string, user: string): void => {
    byKey.set(key, (byKey.get(key) ?? new Set<string>()).add(user));
  };
  for (const [user, text] of texts) {
    // Vue makes a component's props from the types that it imports, and the graph lacks those.
    const hasImportsInGraph = isBuilt(user) && isScript(user);
    for (const [, keyword, path = ''] of text.matchAll(RELATIVE_PATH)) {
      if (!keyword || !hasImportsInGraph) add(keyOf(resolve(dirname(user), path)), user);
    }
    if (!hasStyles(user)) continue;
    for (const [, path = ''] of text.matchAll(STYLE_REFERENCE)) {
      if (!path.startsWith('.')) add(basename(keyOf(`/${path}`)), user);
    }
  }
  return (file) => {
    const key = keyOf(file);
    return [...(byKey.get(key) ?? []), ...(byKey.get(basename(key)) ?? [])];
  };
}
