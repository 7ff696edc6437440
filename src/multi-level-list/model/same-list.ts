import { childrenOf, type List } from './items.ts';
import { findProblem } from './parent-index.ts';

/** Whether two lists have the same rows, whatever their data. It reads no branch that they share. */
export function isSameList(one: List, other: List): boolean {
  if (findProblem(one) || findProblem(other)) return one === other;
  const pairs: [List, List][] = [[one, other]];
  for (const [list, otherList] of pairs) {
    if (list === otherList) continue;
    if (list.length !== otherList.length) return false;
    for (const [position, item] of list.entries()) {
      const twin = otherList[position];
      if (item === twin) continue;
      if (item.id !== twin?.id || item.content !== twin.content || item.state !== twin.state) {
        return false;
      }
      pairs.push([childrenOf(item) ?? [], childrenOf(twin) ?? []]);
    }
  }
  return true;
}
