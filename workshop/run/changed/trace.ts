// Follows an edited file to the stories files that it can reach. In doubt, it reaches them all.
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { isWithin, isFile } from '../../lib/files.ts';
import type { Edits } from './edits.ts';
import { hasStyles, isBuildSetting, isProse, isScript, isUnrelated } from './file-kinds.ts';
import { findMentions, keyOf } from './mentions.ts';
import type { ModuleGraph } from './module-graph.ts';

/** `why` follows the name of the file. */
export type Reach = { to: 'some'; storiesFiles: string[] } | { to: 'all'; why: string };

/** Every path is a real one. */
export interface Build {
  graph: ModuleGraph;
  storiesFiles: Set<string>;
  configDir: string;
  staticDirs: string[];
}

/** What Storybook makes up to import every stories file. Any other way up leads to the preview. */
const STORY_LIST = /storybook-stories\.js$/;
const SNAPSHOT = /__snapshots__[\\/](.+)\.snap$/;
const IMPORTS_BY_PATTERN = /import\.meta\.(glob|webpackContext)|require\.context|import\(\s*`/;
/** With these settings a page gets the styles of components that it does not import. */
const SHARES_STYLES = /cssCodeSplit|manualChunks|experimentalMinChunkSize/;

const all = (why: string): Reach => ({ to: 'all', why });

export const UNTRACEABLE = all('is not in the build’s module graph, so it cannot be traced');

export class Tracer {
  private readonly texts: Map<string, string>;
  private readonly mentionsOf: (file: string) => string[];
  /** The modules of the repository that git ignores, such as a workspace package's `dist`. */
  private readonly generated: string[];
  private readonly sharesStyles: boolean;

  constructor(
    private readonly edits: Pick<Edits, 'root' | 'files'>,
    private readonly build: Build,
  ) {
    const { root, files } = edits;
    const sources = [...files].filter(
      (file) => (isScript(file) || hasStyles(file) || file.endsWith('.html')) && isFile(file),
    );
    this.texts = new Map(sources.map((file) => [file, readFileSync(file, 'utf8')]));
    this.mentionsOf = findMentions(this.texts, (file) => build.graph.has(file));
    this.generated = [...build.graph.keys()].filter(
      (module) =>
        isWithin(root, module) &&
        !relative(root, module).split(sep).includes('node_modules') &&
        !files.has(module) &&
        isFile(module),
    );
    this.sharesStyles = [...this.texts].some(
      ([file, text]) => this.isSetting(file) && SHARES_STYLES.test(text),
    );
  }

  reachOf(file: string): Reach {
    const { graph, staticDirs, storiesFiles } = this.build;
    if (this.isSetting(file)) return all('is configuration');
    if (staticDirs.some((folder) => isWithin(folder, file))) return all('is a static file');
    const snapshotOf = file.replace(SNAPSHOT, '$1');
    if (snapshotOf !== file && storiesFiles.has(snapshotOf))
      return { to: 'some', storiesFiles: [snapshotOf] };

    // Nothing tells what a generated file was made from, so it may be from anything in its package.
    const home = this.packageOf(file);
    const generated = this.generated.filter((module) => this.packageOf(module) === home);
    if (graph.has(file) || isProse(file)) return this.walkUpFrom([file, ...generated]);
    if (isUnrelated(file, this.edits.root)) return this.walkUpFrom([file]);
    if (!existsSync(file) && this.wasAmongModules(file))
      return this.walkUpFrom([file, ...generated, ...this.possibleUsersOfDeleted(file)]);
    return UNTRACEABLE;
  }

  private isSetting(file: string): boolean {
    return isWithin(this.build.configDir, file) || isBuildSetting(file, this.edits.root);
  }

  /** With webpack the list imports a module for each pattern of `stories`, which is no file. */
  private isStoryList(module: string): boolean {
    const importers = [...(this.build.graph.get(module) ?? [])];
    const isPattern = importers.some((each) => STORY_LIST.test(each)) && !isFile(module);
    return STORY_LIST.test(module) || isPattern;
  }

  private packageOf(file: string): string {
    const folder = dirname(file);
    const isTop = folder === this.edits.root || folder === file;
    return isTop || existsSync(join(folder, 'package.json')) ? folder : this.packageOf(folder);
  }

  /** Whether the build takes modules from the folder, such as `src`, that the file was under. */
  private wasAmongModules(file: string): boolean {
    const home = this.packageOf(file);
    const [top = '', ...rest] = relative(home, file).split(sep);
    const folder = rest.length > 0 ? join(home, top) : home;
    return [...this.build.graph.keys()].some(
      (module) => this.edits.files.has(module) && isWithin(folder, module),
    );
  }

  /**
   * Whatever imported it by name has changed too, or the build would have failed. That leaves a
   * file that now answers to its name, an import by a pattern, and one that a plugin adds.
   */
  private possibleUsersOfDeleted(file: string): string[] {
    const key = keyOf(file);
    const name = basename(key).replace(/\.(vue|svelte)$/, '');
    return [...this.build.graph.keys()].filter((module) => {
      const text = this.texts.get(module) ?? '';
      const isTemplate = /\.(vue|svelte)$/.test(module);
      return (
        keyOf(module) === key ||
        IMPORTS_BY_PATTERN.test(text) ||
        (isTemplate && text.includes(name))
      );
    });
  }

  private walkUpFrom(starts: string[]): Reach {
    const { graph, storiesFiles, configDir } = this.build;
    const reached = new Set(starts);
    for (const file of reached) {
      const importers = graph.get(file);
      if (isWithin(configDir, file) || importers?.size === 0)
        return all('leads to the preview, which every story loads');
      if (this.isSetting(file)) return all(`leads to ${basename(file)}`);
      if (this.sharesStyles && importers && hasStyles(file))
        return all('has styles, which this build shares between stories');
      for (const user of [...(importers ?? []), ...this.mentionsOf(file)]) {
        // A main config names the stories files only to list them.
        const listsIt = this.isStoryList(user) || (storiesFiles.has(file) && !graph.has(user));
        if (!listsIt) reached.add(user);
      }
    }
    return { to: 'some', storiesFiles: [...reached].filter((file) => storiesFiles.has(file)) };
  }
}
