import { resolve } from 'node:path';
import ts from 'typescript';
import type { Plugin } from 'vite';
import { componentsIn } from './components.ts';

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  jsx: ts.JsxEmit.ReactJSX,
  types: [],
};

/**
 * Describes the components in these folders to Storybook. Its own readers lose the props of an
 * overloaded component, a default that is a constant, and the meaning of a type such as `List`.
 */
export function docgen(folders: string[]): Plugin {
  const roots = new Set([resolve('src/index.ts')]);
  const prefixes = folders.map((folder) => `${resolve(folder).replaceAll('\\', '/')}/`);
  let program: ts.Program | undefined;
  return {
    name: 'docgen',
    // It blocks the server for seconds, so it is best done before a browser has connected.
    buildStart: () => void (program = ts.createProgram([...roots], OPTIONS)).getTypeChecker(),
    watchChange: () => void (program = undefined),
    transform(code, id) {
      if (!prefixes.some((prefix) => id.startsWith(prefix)) || !/\/\w+\.tsx$/.test(id)) return null;
      program ??= ts.createProgram([...roots], OPTIONS);
      if (!program.getSourceFile(id)) program = ts.createProgram([...roots.add(id)], OPTIONS);
      const file = program.getSourceFile(id);
      const notes = (file ? componentsIn(program, file) : []).map(
        (info) => `\n${info.displayName}.__docgenInfo = ${JSON.stringify(info)};`,
      );
      return { code: code + notes.join(''), map: null };
    },
  };
}
