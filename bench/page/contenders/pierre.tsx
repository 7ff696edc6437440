import { preparePresortedFileTreeInput } from '@pierre/trees';
import { FileTree, useFileTree } from '@pierre/trees/react';
import { useEffect, useImperativeHandle } from 'react';
import { firstTrail, VIEW, type Node } from '../../data.ts';
import type { Contender } from '../contender.ts';

function pathsOf(nodes: Node[], folder = '', paths: string[] = []): string[] {
  for (const { content, children } of nodes) {
    if (children) pathsOf(children, `${folder}${content}/`, paths);
    else paths.push(folder + content);
  }
  return paths;
}

export const contender: Contender = (nodes, { feature, moveRef }) => {
  // Its quickest input, which skips sorting.
  const preparedInput = preparePresortedFileTreeInput(pathsOf(nodes));
  const names = firstTrail(nodes).map(({ content }) => content);

  return function Pierre({ filter }) {
    const { model } = useFileTree({
      preparedInput,
      initialExpansion: 'open',
      flattenEmptyDirectories: false,
      itemHeight: VIEW.row,
      initialVisibleRowCount: Math.ceil(VIEW.height / VIEW.row),
      initialSelectedPaths: feature === 'selection' ? [names.join('/')] : [],
      fileTreeSearchMode: 'hide-non-matches',
    });
    useEffect(() => model.setSearch(filter || null), [model, filter]);
    useImperativeHandle(
      moveRef,
      () => () => model.move(names.join('/'), `${names[0]}/${names.at(-1)}`),
    );
    return <FileTree model={model} style={{ height: VIEW.height }} />;
  };
};
