// Hears from the builder of each save that can change a story.
import { resolve } from 'node:path';

/** Tells whether the save can have changed the stories of a file, which is relative to the project. */
export type Saved = (storiesFile: string) => boolean;

const EVERYTHING: Saved = () => true;

/** No story imports these, and yet they decide its result. */
const SETTINGS = /[\\/](workshop\.config\.\w+|workshop-known\.json|[^\\/]+\.snap)$/;
/** What Storybook makes up to import every stories file. Any other way up leads to the preview. */
const STORY_LIST = /storybook-stories\.js/;

export interface ViteModule {
  id: string | null;
  file: string | null;
  importers: Set<ViteModule>;
}

export function reachOf(modules: ViteModule[]): Saved {
  const reached = new Set(modules);
  for (const { importers } of reached) {
    if (importers.size === 0) return EVERYTHING;
    for (const importer of importers)
      if (!STORY_LIST.test(importer.id ?? '')) reached.add(importer);
  }
  const files = new Set([...reached].map(({ file }) => file && resolve(file)));
  return (storiesFile) => files.has(resolve(storiesFile));
}

interface ViteServer {
  watcher: { on(event: 'all', listener: (event: string, file: string) => void): void };
  moduleGraph: { getModulesByFile(file: string): Set<ViteModule> | undefined };
}

export function viteSaves(onSave: (saved: Saved) => void): object {
  return {
    name: 'component-workshop:saves',
    configureServer({ watcher, moduleGraph }: ViteServer): void {
      watcher.on('all', (_, file) => {
        const modules = [...(moduleGraph.getModulesByFile(file.replaceAll('\\', '/')) ?? [])];
        if (SETTINGS.test(file)) onSave(EVERYTHING);
        else if (modules.length > 0) onSave(reachOf(modules));
      });
    },
  };
}

interface WebpackCompiler {
  hooks: { invalid: { tap(name: string, listener: (file: string | null) => void): void } };
}

export function webpackSaves(onSave: (saved: Saved) => void): object {
  return {
    apply({ hooks }: WebpackCompiler): void {
      // With no file, it is compiling a story that was asked for, and nothing has changed.
      hooks.invalid.tap('component-workshop', (file) => {
        if (file !== null) onSave(EVERYTHING);
      });
    },
  };
}
