// Hears from the builder of each save, and traces it to the stories as `--changed` does an edit.
import { existsSync, watch } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { isWithin } from '../../lib/files.ts';
import { gitIn } from '../../lib/git/git.ts';
import { isBuildSetting } from '../../run/changed/file-kinds.ts';
import { realPath, type ModuleGraph } from '../../run/changed/module-graph.ts';
import { Tracer, UNTRACEABLE } from '../../run/changed/trace.ts';
import { staticDirsOf } from '../../storybook/main-config.ts';

/** Tells whether the save can have changed the stories of a file, which is relative to the project. */
export type Saved = (storiesFile: string) => boolean;

export interface ViteModule {
  file: string | null;
  importers: Set<ViteModule>;
}

interface Project {
  folder: string;
  configDir: string;
  /** Null if they cannot be told, when any file may be a static one. */
  staticDirs: string[] | null;
}

interface Save {
  file: string;
  isNewOrGone: boolean;
}

const EVERYTHING: Saved = () => true;

export function graphOf(modules: Iterable<ViteModule>): ModuleGraph {
  const graph: ModuleGraph = new Map();
  const pathOf = ({ file }: ViteModule): string => resolve(file?.replaceAll('\0', '') ?? '');
  for (const module of modules) {
    const importers = [...module.importers].map(pathOf).filter((each) => each !== pathOf(module));
    // With a query, one file is several modules.
    graph.set(pathOf(module), new Set([...(graph.get(pathOf(module)) ?? []), ...importers]));
  }
  return graph;
}

/** Null for a file that no story can notice. */
export async function traceSave(
  { file, isNewOrGone }: Save,
  graph: ModuleGraph,
  { folder, configDir, staticDirs }: Project,
): Promise<Saved | null> {
  // What git ignores and no story loads, such as a log or a report, is no edit for `--changed` either.
  const isLoaded = graph.has(file) || staticDirs?.some((each) => isWithin(each, file));
  if (!isLoaded && (await gitIn(folder)('check-ignore', file).catch(() => '')) !== '') return null;
  if (!staticDirs) return EVERYTHING;

  const files = new Set(
    [...graph.keys()].filter((each) => !each.split(sep).includes('node_modules')),
  );
  const reach = new Tracer(
    { root: folder, files },
    { graph, storiesFiles: files, configDir, staticDirs },
  ).reachOf(file);
  // Editors write files of their own as they save, and a new module counts once something imports it.
  if (reach === UNTRACEABLE && isNewOrGone) return null;
  if (reach.to === 'all') return EVERYTHING;
  return reach.storiesFiles.length > 0
    ? (storiesFile) => reach.storiesFiles.includes(realPath(resolve(folder, storiesFile)))
    : null;
}

async function projectAt(configDir: string): Promise<Project> {
  const folder = realPath(process.cwd());
  const staticDirs = await staticDirsOf(folder, configDir);
  return {
    folder,
    configDir: realPath(resolve(configDir)),
    staticDirs: staticDirs?.map(realPath) ?? null,
  };
}

interface ViteServer {
  watcher: {
    add(paths: string[]): void;
    on(event: 'all', listener: (event: string, file: string) => void): void;
  };
  moduleGraph: { fileToModulesMap: Map<string, Set<ViteModule>> };
}

export function viteSaves(configDir: string, onSave: (saved: Saved) => void): object {
  return {
    name: 'component-workshop:saves',
    async configureServer({ watcher, moduleGraph }: ViteServer): Promise<void> {
      const project = await projectAt(configDir);
      watcher.add(project.staticDirs?.filter(existsSync) ?? []);
      watcher.on('all', async (event, file) => {
        if (event.endsWith('Dir')) return;
        const graph = graphOf(
          [...moduleGraph.fileToModulesMap.values()].flatMap((modules) => [...modules]),
        );
        // In doubt, as when a file cannot be read, a save reaches every story.
        const saved = await traceSave(
          { file: resolve(file), isNewOrGone: event !== 'change' },
          graph,
          project,
        ).catch(() => EVERYTHING);
        if (saved) onSave(saved);
      });
    },
  };
}

interface WebpackCompiler {
  hooks: { invalid: { tap(name: string, listener: (file: string | null) => void): void } };
}

/** A folder that goes away must not take the dev server with it, nor may a watch keep that alive. */
function watchQuietly(
  folder: string,
  recursive: boolean,
  onChange: (name: string | null) => void,
): void {
  watch(folder, { recursive, persistent: false }, (_, name) => onChange(name)).on(
    'error',
    () => undefined,
  );
}

/** Webpack's dev server gives no module graph, so a save reaches every story. */
export async function webpackSaves(
  configDir: string,
  onSave: (saved: Saved) => void,
): Promise<object> {
  const { folder, staticDirs } = await projectAt(configDir);
  return {
    apply({ hooks }: WebpackCompiler): void {
      // With no file, it is compiling a story that was asked for, and nothing has changed.
      hooks.invalid.tap('component-workshop', (file) => {
        if (file !== null) onSave(EVERYTHING);
      });
      // It watches only what it compiles.
      for (const each of staticDirs?.filter(existsSync) ?? [])
        watchQuietly(each, true, () => onSave(EVERYTHING));
      watchQuietly(folder, false, (name) => {
        if (name && isBuildSetting(join(folder, name), folder)) onSave(EVERYTHING);
      });
    },
  };
}
