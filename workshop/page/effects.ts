// How two readings of the page differ.
import type { Activity } from './activity.ts';
import { activeElement } from './dom.ts';
import { paintOf } from './focus-look.ts';
import { idOf } from './ids.ts';
import { contentLines, type ElementReading, type Reading } from './signature.ts';

/** `dom` is content, state and order. `style` is classes and styles, which focus and hover change too. */
interface Change {
  kind: 'dom' | 'style';
  change: 'added' | 'removed' | 'moved';
  detail: string;
}

export type Effect = Change | Activity;

export function difference(kind: Change['kind'], earlier: string[], later: string[]): Change[] {
  const counts = new Map<string, number>();
  for (const line of earlier) counts.set(line, (counts.get(line) ?? 0) - 1);
  for (const line of later) counts.set(line, (counts.get(line) ?? 0) + 1);
  return [...counts]
    .filter(([, count]) => count !== 0)
    .map(([detail, count]) => ({ kind, change: count > 0 ? 'added' : 'removed', detail }));
}

/** Whether the lines that stayed are in another order. The first few that moved tell which. */
function reordering(earlier: string[], later: string[], changes: Change[]): Change[] {
  // A line that stands twice cannot be followed.
  const unsure = new Set(changes.map(({ detail }) => detail));
  const seen = new Set<string>();
  for (const line of later) (seen.has(line) ? unsure : seen).add(line);
  const [was = [], is = []] = [earlier, later].map((all) =>
    all.filter((each) => !unsure.has(each)),
  );
  const first = is.findIndex((line, at) => line !== was[at]);
  if (first < 0) return [];
  return [{ kind: 'dom', change: 'moved', detail: is.slice(first, first + 3).join(', ') }];
}

export function contentChanges(earlier: Reading, now: Reading): Change[] {
  const [was, is] = [contentLines(earlier), contentLines(now)];
  const changes = difference('dom', was, is);
  return [...changes, ...reordering(was, is, changes)];
}

/** Its content, with its class and its style. */
const styledLine = ({
  content,
  attributes: { class: classes = '', style = '', 'data-theme': theme = '' },
}: ElementReading): string => `${content} ${classes}${style}${theme}`.trim();

const styledLines = (reading: Reading): string[] =>
  [...reading.values()].map(styledLine).filter(Boolean);

export const styleChanges = (earlier: Reading, now: Reading): Change[] =>
  difference('style', styledLines(earlier), styledLines(now));

/** The elements that stayed, and whose content, state or styling has changed. */
export const changedElements = (earlier: Reading, now: Reading): number[] =>
  [...now]
    .filter(([element, is]) => styledLine(earlier.get(element) ?? is) !== styledLine(is))
    .map(([element]) => idOf(element));

const flagsOf = ({ attributes }: ElementReading): string[] => [
  ...(attributes.class?.match(/\S+/g) ?? []),
  ...Object.entries(attributes).flatMap(([name, value]) =>
    name.startsWith('data-') ? `${name}=${value}` : [],
  ),
];

function gainedFlags(earlier: Reading, now: Reading): [Element, string][] {
  return [...now].flatMap(([element, is]) => {
    const had = flagsOf(earlier.get(element) ?? is);
    const gained = flagsOf(is).filter((flag) => !had.includes(flag));
    return gained.map((flag): [Element, string] => [element, flag]);
  });
}

/** A class or a data attribute that can be seen has gone from one element to another. */
export interface MovedHighlight {
  from: number;
  to: number;
}

export function movedHighlight(earlier: Reading, now: Reading): MovedHighlight | undefined {
  const losses = gainedFlags(now, earlier);
  // Of a pair such as `on` and `off`, each has moved, and it is the one with focus that was pressed.
  const gains = gainedFlags(earlier, now).toSorted(
    ([a], [b]) => Number(b === activeElement()) - Number(a === activeElement()),
  );
  for (const [to, moved] of gains) {
    const [from] =
      losses.find(([each, lost]) => lost === moved && each.localName === to.localName) ?? [];
    if (from && paintOf(from) !== paintOf(to)) return { from: idOf(from), to: idOf(to) };
  }
  return undefined;
}
