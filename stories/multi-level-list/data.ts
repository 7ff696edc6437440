import { continents, getCountryDataList, languages } from 'countries-list';
import {
  toItems,
  type Item,
  type List,
  type PlainNode,
  type PopulatedList,
} from '../../src/index.ts';

export const leaf = (content: string): Item => ({ id: content, content, state: 'EMPTY' });

export const unloaded = (content: string): Item => ({ id: content, content, state: 'UNLOADED' });

export function open(content: string, ...children: PopulatedList): Item {
  return { id: content, content, state: 'OPEN', children };
}

export function closed(content: string, ...children: PopulatedList): Item {
  return { id: content, content, state: 'CLOSED', children };
}

export const pantry: List = [
  open('Fruit', leaf('Apple'), closed('Citrus', leaf('Lemon'), leaf('Lime')), leaf('Açaí')),
  closed('Vegetables', open('Roots', leaf('Carrot')), leaf('Leek')),
  leaf('Bread'),
];

export const archive: List = [unloaded('Invoices'), unloaded('Receipts'), leaf('Read me')];

/** Continents, countries and languages, from the countries-list package. */
export function world(): List {
  const countries = getCountryDataList().sort((a, b) => a.name.localeCompare(b.name, 'en'));
  return toItems(
    Object.entries(continents).map(([continent, name]) => ({
      id: continent,
      content: name,
      children: countries
        .filter((country) => country.continent === continent)
        .map((country) => ({
          // Country codes and continent codes overlap.
          id: `${continent}/${country.iso2}`,
          content: country.name,
          children: country.languages.map((code) => ({
            id: `${continent}/${country.iso2}/${code}`,
            content: `${languages[code].name} (${languages[code].native})`,
          })),
        })),
    })),
  );
}

/** A fully open tree of `Item 1` to `Item <count>` in reading order, with ten children a parent. */
export function generated(count: number): List {
  let made = 0;
  const branch = (levelsBelow: number): PlainNode[] => {
    const nodes: PlainNode[] = [];
    while (levelsBelow > 0 && nodes.length < 10 && made < count) {
      nodes.push({ id: ++made, content: `Item ${made}`, children: branch(levelsBelow - 1) });
    }
    return nodes;
  };
  return toItems(branch(Math.ceil(Math.log10(count))), { open: true });
}

/** `Level 1` holds `Level 2`, and so on down. */
export function chain(depth: number): List {
  let item = leaf(`Level ${depth}`);
  for (let level = depth - 1; level > 0; level--) item = open(`Level ${level}`, item);
  return [item];
}
