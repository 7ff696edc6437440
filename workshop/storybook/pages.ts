// The plain pages of `--page`, each of which is checked as a story is.
import { relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Story } from '../contract/story.ts';
import { isFile } from '../lib/files.ts';
import { uniqueBy } from '../lib/group-by.ts';
import { hashOf } from '../lib/hash.ts';
import { isUrl, withoutQueries } from '../lib/text.ts';

const isAddress = (place: string): boolean => isUrl(place) || place.startsWith('file://');

/**
 * By place, an id that is the same however a path is written, and that has no query. Only addresses
 * that differ in nothing else get a hash of theirs.
 */
export function pageIdsOf(project: string, places: string[]): Map<string, string> {
  const addresses = [...new Set(places.filter(isAddress))];
  const idOf = (place: string): string => {
    if (!isAddress(place)) return relative(project, resolve(project, place)).replaceAll(sep, '/');
    const plain = withoutQueries(place);
    const hasTwin = addresses.some((other) => other !== place && withoutQueries(other) === plain);
    return hasTwin && plain !== place ? `${plain}#${hashOf(place).slice(0, 8)}` : plain;
  };
  return new Map(places.map((place) => [place, idOf(place)]));
}

export function pageAsStory(name: string, url: string): Story {
  return {
    id: name,
    title: 'Pages',
    component: 'Pages',
    name,
    file: null,
    tags: [],
    isSkipped: false,
    url,
  };
}

function urlOf(project: string, place: string): string {
  if (isAddress(place)) {
    if (URL.canParse(place)) return place;
    throw new Error(`--page is "${withoutQueries(place)}", which is not a valid URL.`);
  }
  const path = resolve(project, place);
  if (!isFile(path)) throw new Error(`--page is "${place}", but no file is there.`);
  return pathToFileURL(path).href;
}

export function pagesAt(project: string, places: string[]): Story[] {
  const pages = [...pageIdsOf(project, places)].map(([place, id]) =>
    pageAsStory(id, urlOf(project, place)),
  );
  return uniqueBy(pages, ({ id }) => id);
}
