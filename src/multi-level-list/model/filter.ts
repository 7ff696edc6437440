import { fold, isAscii } from '../../collection/fold.ts';
import { childrenOf, type Item, type List } from './items.ts';
import { nodeAt, walk, type Place } from './walk.ts';

export interface Matches {
  count: number;
  /** For each list with a match in or under it, the items that are matches or lead to one. */
  kept: ReadonlyMap<readonly Item[], readonly Item[]>;
}

/** Finds the items whose content holds a query that is already folded. */
export function findMatches(items: List, query: string): Matches {
  const kept = new Map<readonly Item[], Item[]>();
  let count = 0;

  /** Keeps the item at a place, and its ancestors up to the first that is kept already. */
  const keep = (start: Place<Item>): void => {
    for (let place: Place<Item> | undefined = start; place; place = place.parent) {
      const item = nodeAt(place);
      const list = kept.get(place.siblings) ?? [];
      if (list.at(-1) === item) return;
      if (list.length === 0) kept.set(place.siblings, list);
      list.push(item);
    }
  };

  walk<Item>(items, (item, place) => {
    if (fold(item.content).includes(query)) {
      count++;
      keep(place);
    }
    return childrenOf(item);
  });
  return { count, kept };
}

/** Splits text into what comes before its first match, the match, and what comes after. */
export function splitAtMatch(text: string, query: string): [string, string, string] {
  const start = fold(text).indexOf(query);
  if (start < 0) return [text, '', ''];

  // Folding changes lengths, so the text is measured one letter, with its marks, at a time.
  let folded = 0;
  let before = '';
  let match = '';
  let after = '';
  for (const letter of isAscii(text) ? text : (text.match(/.[\p{M}ﾞﾟ]*/gsu) ?? [])) {
    const isAfter = folded >= start + query.length;
    folded += fold(letter).length;
    if (isAfter) after += letter;
    else if (folded > start) match += letter;
    else before += letter;
  }
  return [before, match, after];
}
