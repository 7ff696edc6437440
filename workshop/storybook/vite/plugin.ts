// The Vite plugin that lets a page say which line drew each element, and which branches it shows.
import { readFileSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
import type { Plugin, Rollup } from 'vite';
import { BRANCHES_FILE, type Branch, type ProjectBranches } from '../../contract/source.ts';
import { isFile } from '../../lib/files.ts';
import { instrument } from './instrument.ts';

const NAME = 'component-workshop:sources';
/** It knows a component by the JSX that it returns, so it must have the code first. */
const DOCGEN = 'storybook:react-docgen-plugin';

const withoutByteOrderMark = (text: string): string => text.replace(/^\uFEFF/, '');

function sourcesPlugin(project: string): Plugin {
  const branchesOf = new Map<string, Branch[]>();
  const pathOf = (id: string): string => id.replace(/\?.*/s, '');
  const fileOf = (id: string): string => relative(project, pathOf(id)).replaceAll(sep, '/');
  const isOwn = (id: string): boolean =>
    isAbsolute(id) && !/(^|\/)node_modules\//.test(fileOf(id)) && isFile(pathOf(id));

  function projectBranches(build: Rollup.PluginContext): ProjectBranches {
    const own = new Set([...build.getModuleIds()].filter(isOwn).toSorted());
    const entries = new Set<string>();
    const files: ProjectBranches['files'] = {};
    for (const id of own) {
      const file = fileOf(id);
      const module = build.getModuleInfo(id);
      if (!module) continue;
      if ([...module.importers, ...module.dynamicImporters].some((each) => !own.has(each)))
        entries.add(file);
      const imported = [...module.importedIds, ...module.dynamicallyImportedIds];
      // With queries, one file can be several modules.
      files[file] ??= { imports: [], branches: branchesOf.get(file) ?? [] };
      files[file].imports.push(...imported.filter((each) => own.has(each)).map(fileOf));
    }
    return { version: 1, entries: [...entries], files };
  }

  return {
    name: NAME,
    enforce: 'pre',
    transform(code, id) {
      if (!/\.[cm]?[jt]sx?$/.test(pathOf(id)) || !isOwn(id)) return null;
      // If another plugin has rewritten it, its lines are no longer those of the file.
      const written = withoutByteOrderMark(readFileSync(pathOf(id), 'utf8'));
      if (!withoutByteOrderMark(code).startsWith(written)) return null;
      const instrumented = instrument(code, fileOf(id));
      if (!instrumented) return null;
      branchesOf.set(fileOf(id), instrumented.branches);
      return { code: instrumented.code, map: instrumented.map };
    },
    generateBundle() {
      const source = JSON.stringify(projectBranches(this));
      this.emitFile({ type: 'asset', fileName: BRANCHES_FILE, source });
    },
  };
}

/** Adds the plugin once. Storybook names files from the folder that it runs in, and so does this. */
export function withSources<Config extends { plugins?: unknown[] }>(config: Config): Config {
  const plugins = config.plugins ?? [];
  const names = plugins.map((plugin) => Object(plugin).name);
  if (names.includes(NAME)) return config;
  const place = names.indexOf(DOCGEN) + 1;
  return { ...config, plugins: plugins.toSpliced(place, 0, sourcesPlugin(process.cwd())) };
}
