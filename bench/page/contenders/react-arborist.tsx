import type { ReactElement } from 'react';
import { Tree, type NodeRendererProps } from 'react-arborist';
import { VIEW, type Node } from '../../data.ts';
import type { Contender } from '../contender.ts';

function Row({ node, style }: NodeRendererProps<Node>): ReactElement {
  return <div style={style}>{node.data.name}</div>;
}

const searchMatch = ({ data }: { data: Node }, term: string): boolean =>
  data.name.toLowerCase().includes(term);

export const contender: Contender = (nodes) =>
  function Arborist({ filter }) {
    return (
      <Tree
        data={nodes}
        width={VIEW.width}
        height={VIEW.height}
        rowHeight={VIEW.row}
        searchTerm={filter}
        searchMatch={searchMatch}
        openByDefault
        disableDrag
        disableDrop
      >
        {Row}
      </Tree>
    );
  };
