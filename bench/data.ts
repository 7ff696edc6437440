/** The JSON that every contender starts from. */
export interface Node {
  id: string;
  content: string;
  children?: Node[];
  hasChildren?: boolean;
}

export interface Shape {
  count: number;
  /**
   * `tree` has ten children a parent, `rooted` has that under one root, and `lazy` has an unloaded
   * item before it. `flat` and `unloaded` are all siblings.
   */
  kind: 'tree' | 'rooted' | 'lazy' | 'flat' | 'unloaded';
}

/** What a suite asks of a tree besides browsing. */
export type Feature = 'selection' | 'checks' | 'no-height';

export const VIEW = { width: 480, height: 600, row: 36 };

export function makeNodes({ count, kind }: Shape): Node[] {
  if (kind === 'rooted' || kind === 'lazy') {
    const tree = makeNodes({ count: count - 1, kind: 'tree' });
    const first = { id: 'first', content: 'First' };
    return kind === 'lazy'
      ? [{ ...first, hasChildren: true }, ...tree]
      : [{ ...first, children: tree }];
  }
  const all = Array.from({ length: count }, (_, index): Node => ({
    id: `n${index}`,
    content: `Item ${index}`,
    ...(kind === 'unloaded' && { hasChildren: true }),
  }));
  if (kind !== 'tree') return all;
  all.forEach((node, index) => {
    const first = 10 * (index + 1);
    if (first < count) node.children = all.slice(first, first + 10);
  });
  return all.slice(0, 10);
}

export function inReadingOrder(nodes: Node[], all: Node[] = []): Node[] {
  for (const node of nodes) {
    all.push(node);
    if (node.children) inReadingOrder(node.children, all);
  }
  return all;
}

/** The first row of each level, down to a leaf. */
export function firstTrail([first]: Node[]): Node[] {
  return first ? [first, ...firstTrail(first.children ?? [])] : [];
}

/** The move that is measured: the first leaf goes to the end of the first top branch. */
export function withLeafMoved(nodes: Node[]): Node[] {
  const without = ([first, ...rest]: Node[]): Node[] =>
    first?.children ? [{ ...first, children: without(first.children) }, ...rest] : rest;
  const leaf = firstTrail(nodes).slice(-1);
  return without(nodes).map((node, position) =>
    position === 0 ? { ...node, children: [...(node.children ?? []), ...leaf] } : node,
  );
}
