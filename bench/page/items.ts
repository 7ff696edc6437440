import type { Item, List } from '../../src/index.ts';
import type { Node } from '../data.ts';

/** Not `toItems`, which would validate the list ahead of the timed mount. */
export function openItems(nodes: Node[]): List {
  const [first, ...rest] = nodes.map(({ id, name: content, children }): Item => {
    const list = openItems(children ?? []);
    return list[0]
      ? { id, content, state: 'OPEN', children: [list[0], ...list.slice(1)] }
      : { id, content, state: 'EMPTY' };
  });
  return first ? [first, ...rest] : [];
}
