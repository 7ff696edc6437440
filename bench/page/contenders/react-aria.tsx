import type { ReactElement } from 'react';
import {
  Collection,
  ListLayout,
  Tree,
  TreeItem,
  TreeItemContent,
  Virtualizer,
} from 'react-aria-components';
import { inReadingOrder, VIEW, type Node } from '../../data.ts';
import type { Contender } from '../contender.ts';

function renderNode(node: Node): ReactElement {
  return (
    <TreeItem textValue={node.name}>
      <TreeItemContent>{node.name}</TreeItemContent>
      {node.children && <Collection items={node.children}>{renderNode}</Collection>}
    </TreeItem>
  );
}

const layoutOptions = { rowSize: VIEW.row };

export const contender: Contender = (nodes) => {
  const expanded = inReadingOrder(nodes).flatMap(({ id, children }) => (children ? [id] : []));
  return function ReactAria() {
    return (
      <Virtualizer layout={ListLayout} layoutOptions={layoutOptions}>
        <Tree
          aria-label="Tree"
          items={nodes}
          defaultExpandedKeys={expanded}
          style={{ height: VIEW.height, overflow: 'auto' }}
        >
          {renderNode}
        </Tree>
      </Virtualizer>
    );
  };
};
