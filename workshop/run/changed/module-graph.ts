// Reads the preview-stats.json that Vite's and webpack's builders write for `--stats-json`.
import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import * as z from 'zod';

/** For each module, those that import it. One that is a file goes by its real path. */
export type ModuleGraph = Map<string, Set<string>>;

const MODULE = z.object({
  name: z.string().nullish(),
  reasons: z.array(z.object({ moduleName: z.string().nullish() })).nullish(),
  /** Those that webpack has merged into this one. */
  get modules() {
    return z.array(MODULE).nullish();
  },
});

type StatsModule = z.infer<typeof MODULE>;

export const realPath = (path: string): string => (existsSync(path) ? realpathSync(path) : path);

/** Without webpack's loaders and its count of merged modules, and without Vite's query and prefix. */
function fileOf(name: string): string {
  const [request = ''] = name
    .replace(/ \+ \d+ modules?$/, '')
    .split('!')
    .slice(-1);
  return request.replaceAll('\0', '').replace(/\?.*/s, '');
}

/** `project` is the folder in which Storybook was built. Null if these are no such stats. */
export function moduleGraphOf(stats: unknown, project: string): ModuleGraph | null {
  const { data } = z.object({ modules: z.array(MODULE) }).safeParse(stats);
  if (!data) return null;
  const graph: ModuleGraph = new Map();
  const paths = new Map<string, string>();

  /** Gives the module's key. */
  function include(name: string): string {
    const path = paths.get(name) ?? realPath(resolve(project, fileOf(name)));
    paths.set(name, path);
    if (!graph.has(path)) graph.set(path, new Set());
    return path;
  }

  function add({ name, reasons, modules }: StatsModule, mergedInto?: string): void {
    const path = name ? include(name) : mergedInto;
    const importers = (reasons ?? []).flatMap(({ moduleName }) => moduleName || []).map(include);
    for (const importer of mergedInto ? [...importers, mergedInto] : importers) {
      if (path && importer !== path) graph.get(path)?.add(importer);
    }
    for (const inner of modules ?? []) add(inner, path);
  }

  for (const module of data.modules) add(module);
  return graph;
}
