// An ESLint rule: a folder imports only those below it, and no file leads back to itself.
// Unlike the usual plugins, it counts the imports of types too.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import ts from 'typescript';

const importsByText = new Map();

function importsOf(file) {
  const text = /\.tsx?$/.test(file) && existsSync(file) ? readFileSync(file, 'utf8') : '';
  if (!importsByText.has(text)) importsByText.set(text, ts.preProcessFile(text).importedFiles);
  return importsByText
    .get(text)
    .filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => resolve(dirname(file), fileName));
}

/** A chain of imports from one file to another, if there is one. */
function chainBetween(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const rest = chainBetween(next, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

/** Its option lists, for some folders, their layers from the top down. `*` is their own files. */
export const oneDirection = {
  meta: { schema: [{ type: 'object' }] },
  create(context) {
    const { filename, cwd, options } = context;
    const named = (file) => relative(cwd, file).replaceAll(sep, '/');
    const seen = new Set();

    function faultOf(target) {
      for (const [folder, layers] of Object.entries(options[0])) {
        const [from, to] = [filename, target].map((file) => {
          const [first, ...rest] = relative(resolve(cwd, folder), file).split(sep);
          return rest.length > 0 ? first : '*';
        });
        if (from === to || from === '..' || to === '..') continue;
        const depthOf = (name) => layers.findIndex((layer) => layer.split(' ').includes(name));
        if (depthOf(from) < 0 || depthOf(from) >= depthOf(to))
          return `In ${folder}/, ${from} may not import ${to}. From the top down: ${layers.join(', ')}.`;
      }
      const chain = chainBetween(target, filename, seen);
      return chain && `This import leads back here: ${chain.map(named).join(' → ')}.`;
    }

    function visit({ source }) {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const message = faultOf(resolve(dirname(filename), source.value));
      if (message) context.report({ node: source, message });
    }
    return {
      'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': visit,
    };
  },
};
