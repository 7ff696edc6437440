import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

const HEADLESS_TREE = `
  export { useTree } from '@headless-tree/react';
  export { useVirtualizer } from '@tanstack/react-virtual';
  export { buildProxiedInstance, hotkeysCoreFeature, syncDataLoaderFeature }
    from '@headless-tree/core';`;

/** What an app imports for each tree. Ours always has every feature, and so has Pierre. */
export const IMPORTS: Record<string, string> = {
  ours: "export { MultiLevelList, toItems, applyChange } from '../src/index.ts';",
  pierre: `
    export { preparePresortedFileTreeInput } from '@pierre/trees';
    export { FileTree, useFileTree } from '@pierre/trees/react';`,
  'headless-tree': HEADLESS_TREE,
  'headless-tree-editing': `${HEADLESS_TREE}
    export { selectionFeature, checkboxesFeature, renamingFeature, searchFeature,
      dragAndDropFeature, keyboardDragAndDropFeature, asyncDataLoaderFeature }
      from '@headless-tree/core';`,
  'react-arborist': "export { Tree } from 'react-arborist';",
  'react-aria': `
    export { Collection, ListLayout, Tree, TreeItem, TreeItemContent, Virtualizer }
      from 'react-aria-components';`,
};

/** The bytes of some imports, minified and gzipped, without React. */
export async function gzippedSize(source: string): Promise<number> {
  const entry = join(import.meta.dirname, 'imports.js');
  const result = await build({
    configFile: false,
    logLevel: 'silent',
    plugins: [
      {
        name: 'imports',
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? source : null),
      },
    ],
    build: {
      write: false,
      rollupOptions: {
        input: entry,
        external: /^react(-dom)?($|\/)/,
        preserveEntrySignatures: 'strict',
      },
    },
  });
  if (!('output' in result)) throw new Error('Expected one bundle.');
  return gzipSync(result.output[0].code).length;
}
