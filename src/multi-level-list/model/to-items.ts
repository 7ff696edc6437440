import { IdSet } from '../../collection/id-set.ts';
import { at } from '../../collection/rows.ts';
import { asList, type Item, type List, type PopulatedList } from './items.ts';
import { admit, malformed, trusted } from './validate.ts';
import { walk } from './walk.ts';

/** A node as an API sends it. */
export interface PlainNode {
  id: string | number;
  content: string;
  children?: readonly PlainNode[] | null;
  /** With no `children`, makes an `UNLOADED` item rather than a leaf. */
  hasChildren?: boolean;
}

export interface ToItemsOptions {
  /** Whether parents start open. They start closed by default. */
  open?: boolean;
}

/** Turns plain JSON into a list. Throws an error with the path of a malformed node. */
export function toItems(nodes: readonly PlainNode[], { open }: ToItemsOptions = {}): List {
  if (!Array.isArray(nodes)) throw malformed('nodes', undefined, '', 'an array');

  const ids = new IdSet();
  const top: Item[] = [];
  const listsByLevel = [top];
  walk<PlainNode | null>(nodes, (node, place) => {
    if (typeof node !== 'object' || !node) throw malformed('nodes', place, '', 'an object');
    if (typeof node.id !== 'string' && !Number.isFinite(node.id)) {
      throw malformed('nodes', place, '.id', 'a string or a number');
    }
    const { content } = node;
    if (typeof content !== 'string') throw malformed('nodes', place, '.content', 'a string');
    const childNodes = node.children ?? [];
    if (!Array.isArray(childNodes))
      throw malformed('nodes', place, '.children', 'an array or null');
    const id = String(node.id);
    admit(ids, id, place);

    const siblings = at(listsByLevel, place.level - 1);
    if (childNodes.length === 0) {
      siblings.push({ id, content, state: node.hasChildren ? 'UNLOADED' : 'EMPTY' });
      return undefined;
    }
    // The walk goes on to fill this list, so it is populated by the time anyone sees it.
    const children: readonly Item[] = (listsByLevel[place.level] = []);
    siblings.push({
      id,
      content,
      state: open ? 'OPEN' : 'CLOSED',
      children: children as PopulatedList,
    });
    return childNodes;
  });
  return trusted(asList(top));
}
