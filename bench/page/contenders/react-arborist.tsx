import { useImperativeHandle, useState, type ReactElement } from 'react';
import { Tree, type NodeRendererProps } from 'react-arborist';
import { firstTrail, VIEW, withLeafMoved, type Node } from '../../data.ts';
import type { Contender } from '../contender.ts';

function Row({ node, style }: NodeRendererProps<Node>): ReactElement {
  return <div style={style}>{node.data.content}</div>;
}

const searchMatch = ({ data }: { data: Node }, term: string): boolean =>
  data.content.toLowerCase().includes(term);

export const contender: Contender = (nodes, { feature, moveRef }) =>
  function Arborist({ filter }) {
    const [data, setData] = useState(nodes);
    useImperativeHandle(moveRef, () => () => setData(withLeafMoved));
    return (
      <Tree
        data={data}
        selection={feature === 'selection' ? firstTrail(nodes).at(-1)?.id : undefined}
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
