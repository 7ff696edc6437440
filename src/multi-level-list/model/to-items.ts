import { at } from '../../collection/rows.ts';
import { asList, type Item, type List } from './items.ts';
import { indexFrom, withIndex } from './parent-index.ts';
import { malformed, registerId, type ValidationResult } from './validate.ts';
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
  /** Puts each node in its item's `data`. */
  keepData?: boolean;
}

/** Turns plain JSON into a list. Throws an error with the path of a malformed node. */
export function toItems<Node extends PlainNode>(
  nodes: readonly Node[],
  options: ToItemsOptions & { keepData: true },
): List<Node>;
export function toItems(nodes: readonly PlainNode[], options?: ToItemsOptions): List;
export function toItems(nodes: readonly PlainNode[], options: ToItemsOptions = {}): List {
  if (!Array.isArray(nodes)) throw malformed('nodes', undefined, '', 'an array');

  const { keepData } = options;
  const parentState = options.open ? 'OPEN' : 'CLOSED';
  const result: ValidationResult = { parents: new Map(), hasUnloaded: false };
  // Each list is made at its full length, as a list that grows keeps room to spare.
  const top = new Array<Item>(nodes.length);
  const lists = [top];
  const parentIds: string[] = [];
  walk<PlainNode | null>(nodes, (node, place) => {
    if (typeof node !== 'object' || !node) throw malformed('nodes', place, '', 'an object');
    const { id: given, content, children: childNodes } = node;
    if (typeof given !== 'string' && !Number.isFinite(given)) {
      throw malformed('nodes', place, '.id', 'a string or a number');
    }
    if (typeof content !== 'string') throw malformed('nodes', place, '.content', 'a string');
    if (childNodes !== undefined && childNodes !== null && !Array.isArray(childNodes)) {
      throw malformed('nodes', place, '.children', 'an array or null');
    }
    const id = `${given}`;
    const { level, position } = place;
    registerId(result.parents, id, parentIds[level - 1] ?? null, place);

    let item: Item;
    if (childNodes?.length) {
      // The walk goes on to fill this list, so it is populated by the time anyone sees it.
      const children = (lists[level] = new Array(childNodes.length) as [Item, ...Item[]]);
      parentIds[level] = id;
      item = { id, content, state: parentState, children };
    } else if (node.hasChildren) {
      result.hasUnloaded = true;
      item = { id, content, state: 'UNLOADED' };
    } else {
      item = { id, content, state: 'EMPTY' };
    }
    at(lists, level - 1)[position] = keepData ? { ...item, data: node } : item;
    return item.children && (childNodes ?? undefined);
  });
  return withIndex(asList(top), indexFrom(result));
}
