import {
  buildProxiedInstance,
  hotkeysCoreFeature,
  syncDataLoaderFeature,
} from '@headless-tree/core';
import { useTree } from '@headless-tree/react';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef } from 'react';
import { inReadingOrder, VIEW, type Node } from '../../data.ts';
import type { Contender } from '../contender.ts';

export const contender: Contender = (nodes) => {
  const root: Node = { id: 'root', name: '', children: nodes };
  const all = inReadingOrder([root]);
  const byId = new Map(all.map((node) => [node.id, node]));
  const childIds = new Map(all.map((node) => [node.id, node.children?.map(({ id }) => id)]));
  const expandedItems = all.filter((node) => node.children).map(({ id }) => id);

  return function HeadlessTree() {
    const scroller = useRef<HTMLDivElement>(null);
    const tree = useTree<Node>({
      // Its documented setting for large trees.
      instanceBuilder: buildProxiedInstance,
      rootItemId: root.id,
      initialState: { expandedItems },
      getItemName: (item) => item.getItemData().name,
      isItemFolder: (item) => item.getItemData().children !== undefined,
      scrollToItem: (item) => virtualizer.scrollToIndex(item.getItemMeta().index),
      dataLoader: {
        getItem: (id) => byId.get(id) ?? root,
        getChildren: (id) => childIds.get(id) ?? [],
      },
      features: [syncDataLoaderFeature, hotkeysCoreFeature],
    });
    const items = tree.getItems();
    const virtualizer = useVirtualizer({
      count: items.length,
      getScrollElement: () => scroller.current,
      estimateSize: () => VIEW.row,
      overscan: 4,
    });

    return (
      <div ref={scroller} style={{ height: VIEW.height, overflow: 'auto' }}>
        <div
          {...tree.getContainerProps('Tree')}
          style={{ height: virtualizer.getTotalSize(), position: 'relative' }}
        >
          {virtualizer.getVirtualItems().map(({ index, start }) => {
            const item = items[index];
            if (!item) return null;
            const left = item.getItemMeta().level * 24;
            return (
              <div
                {...item.getProps()}
                key={item.getId()}
                style={{ position: 'absolute', top: start, left, right: 0, height: VIEW.row }}
              >
                {item.getItemName()}
              </div>
            );
          })}
        </div>
      </div>
    );
  };
};
