import { useImperativeHandle, useState, type ReactElement } from 'react';
import {
  Collection,
  ListLayout,
  Tree,
  TreeItem,
  TreeItemContent,
  Virtualizer,
} from 'react-aria-components';
import { firstTrail, inReadingOrder, VIEW, withLeafMoved, type Node } from '../../data.ts';
import type { Contender } from '../contender.ts';

function renderNode(node: Node): ReactElement {
  return (
    <TreeItem textValue={node.content}>
      <TreeItemContent>{node.content}</TreeItemContent>
      {node.children && <Collection items={node.children}>{renderNode}</Collection>}
    </TreeItem>
  );
}

const layoutOptions = { rowSize: VIEW.row };

export const contender: Contender = (nodes, { feature, moveRef }) => {
  const expanded = inReadingOrder(nodes).flatMap(({ id, children }) => (children ? [id] : []));
  const selected = firstTrail(nodes)
    .slice(-1)
    .map(({ id }) => id);
  return function ReactAria() {
    const [items, setItems] = useState(nodes);
    useImperativeHandle(moveRef, () => () => setItems(withLeafMoved));
    return (
      <Virtualizer layout={ListLayout} layoutOptions={layoutOptions}>
        <Tree
          aria-label="Tree"
          items={items}
          {...(feature === 'selection' && {
            selectionMode: 'single',
            defaultSelectedKeys: selected,
          })}
          defaultExpandedKeys={expanded}
          style={{ height: VIEW.height, overflow: 'auto' }}
        >
          {renderNode}
        </Tree>
      </Virtualizer>
    );
  };
};
