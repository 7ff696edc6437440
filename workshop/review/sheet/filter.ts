import { parametersIn } from '../../run/output/address.ts';
import type { ReviewItem, Review } from '../model/review.ts';
import type { Verdicts } from '../model/verdict.ts';
import { reviewStatusOf } from '../verdicts/outcome.ts';

export const SHOWN = {
  '': 'To decide',
  open: 'Not reviewed yet',
  'needs-change': 'Needs change',
  approved: 'Approved',
  unchanged: 'Unchanged',
  all: 'Everything',
};

/** Each is a parameter of the address, and empty while it filters nothing. */
export type Filter = Record<'search' | 'component' | 'mode' | 'show', string>;

export const NO_FILTER: Filter = { search: '', component: '', mode: '', show: '' };

export function filterInAddress(review: Review): Filter {
  const { read, oneOf } = parametersIn<keyof Filter>(location.hash.slice(1));
  const modes = review.modes.map(({ name }) => name);
  return {
    search: read('search'),
    component: oneOf('component', componentsOf(review)),
    mode: oneOf('mode', modes),
    show: oneOf('show', Object.keys(SHOWN)),
  };
}

export function isShown(item: ReviewItem, show: string, verdicts: Verdicts): boolean {
  if (show === 'all' || show === 'unchanged') return show === 'all' || item.status === show;
  const status = reviewStatusOf(item, verdicts);
  if (show !== '') return status === show;
  const hasNote = verdicts.get(item.id)?.some(({ note }) => note !== '') ?? false;
  return status !== 'exempt' || hasNote;
}

/** Without what Markdown adds: a backslash before punctuation, and a space of no width after `@`. */
const plain = (text: string): string =>
  text
    .normalize()
    .toLowerCase()
    .replace(/\\|&#8203;|\u200b/g, '')
    .replace(/\s+/g, ' ')
    .trim();

/** A line of the Markdown, such as "Tag, Plain: Light, Dark (changed)", names several pictures. */
function isInLine(item: ReviewItem, line: string): boolean {
  const start = `${plain(`${item.component}, ${item.story}`)}: `;
  if (!line.startsWith(start)) return false;
  const captions = line.slice(start.length).replace(/ \([^(]*\)$/, '');
  return item.status === 'failed' || `, ${captions}, `.includes(`, ${plain(item.caption)}, `);
}

function hasWords(item: ReviewItem, words: string[]): boolean {
  const more = item.status === 'failed' ? [item.error] : [item.caption, item.state];
  const text = plain([item.id, item.component, item.story, item.status, ...more].join(' '));
  return words.every((word) => text.includes(word));
}

/** Applies the filters that do not depend on verdicts. */
export function matchingItems(items: ReviewItem[], filter: Filter): ReviewItem[] {
  const line = plain(filter.search).replace(/^- /, '');
  const words = line.split(/[\s,:;()]+/).filter(Boolean);
  const isWholeLine = line !== '' && items.some((item) => isInLine(item, line));
  const matches = (item: ReviewItem): boolean =>
    isWholeLine ? isInLine(item, line) : hasWords(item, words);
  return items.filter(
    (item) =>
      (filter.component === '' || item.component === filter.component) &&
      (filter.mode === '' || item.status === 'failed' || item.mode === filter.mode) &&
      (words.length === 0 || matches(item)),
  );
}

/**
 * Gives a function that lists the items to show. An item joins the list when its verdicts call for
 * it, and never leaves, so that no picture vanishes under the hand.
 */
export function growingList(
  items: ReviewItem[],
  show: string,
): (verdicts: Verdicts) => ReviewItem[] {
  let listed: ReviewItem[] = [];
  return (verdicts) => {
    const earlier = new Set(listed);
    const now = items.filter((item) => earlier.has(item) || isShown(item, show, verdicts));
    if (now.length > listed.length) listed = now;
    return listed;
  };
}

export function componentsOf({ pictures, failures }: Review): string[] {
  return [...new Set([...pictures, ...failures].map(({ component }) => component))].toSorted();
}
