export interface Node {
  id: string;
  name: string;
  children: Node[] | undefined;
}

export interface Shape {
  count: number;
  /** Ten children a parent, or all of them siblings. */
  kind: 'tree' | 'flat';
}

export const VIEW = { width: 480, height: 600, row: 36 };

export function makeNodes({ count, kind }: Shape): Node[] {
  const all = Array.from({ length: count }, (_, index): Node => ({
    id: `n${index}`,
    name: `Item ${index}`,
    children: undefined,
  }));
  if (kind === 'flat') return all;
  all.forEach((node, index) => {
    const first = 10 * (index + 1);
    if (first < count) node.children = all.slice(first, first + 10);
  });
  return all.slice(0, 10);
}

export function inReadingOrder(nodes: Node[]): Node[] {
  return nodes.flatMap((node) => [node, ...inReadingOrder(node.children ?? [])]);
}
