import {
  buildProxiedInstance,
  hotkeysCoreFeature,
  syncDataLoaderFeature,
  type FeatureImplementation,
} from '@headless-tree/core';
import { useTree } from '@headless-tree/react';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useImperativeHandle, useRef } from 'react';
import { firstTrail, inReadingOrder, VIEW, type Node } from '../data.ts';
import type { Contender } from './contender.ts';

export const headlessTree =
  (features: FeatureImplementation[]): Contender =>
  (nodes, task) => {
    const root: Node = { id: 'root', content: '', children: nodes };
    const all = inReadingOrder([root]);
    const byId = new Map(all.map((node) => [node.id, node]));
    const childIds = new Map(all.map((node) => [node.id, node.children?.map(({ id }) => id)]));
    const expandedItems = all.filter((node) => node.children).map(({ id }) => id);
    const trail = firstTrail(nodes).map(({ id }) => id);
    const selectedItems = task.feature === 'selection' ? trail.slice(-1) : [];

    return function HeadlessTree() {
      const scroller = useRef<HTMLDivElement>(null);
      const tree = useTree<Node>({
        // Its documented setting for large trees.
        instanceBuilder: buildProxiedInstance,
        rootItemId: root.id,
        initialState: { expandedItems, selectedItems },
        getItemName: (item) => item.getItemData().content,
        isItemFolder: (item) => item.getItemData().children !== undefined,
        scrollToItem: (item) => virtualizer.scrollToIndex(item.getItemMeta().index),
        dataLoader: {
          getItem: (id) => byId.get(id) ?? root,
          getChildren: (id) => childIds.get(id) ?? [],
        },
        features: [syncDataLoaderFeature, hotkeysCoreFeature, ...features],
      });
      useImperativeHandle(task.moveRef, () => () => {
        const leaf = childIds.get(trail.at(-2) ?? '')?.splice(0, 1) ?? [];
        childIds.get(trail[0] ?? '')?.push(...leaf);
        tree.rebuildTree();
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
                  {...(task.feature === 'checks' && {
                    'aria-checked': item.getCheckedState() === 'checked',
                    onClick: item.toggleCheckedState,
                  })}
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
