import { groupBy } from '../../lib/group-by.ts';
import { count } from '../../lib/text.ts';
import { markdownNote, markdownText } from '../../run/output/markdown.ts';
import { baseName, differs, itemsOf, type ReviewItem, type Review } from '../model/review.ts';
import type { Verdicts } from '../model/verdict.ts';
import { outcomeOf, reviewStatusOf, orphanedIn, tally, type OrphanedVerdict } from './outcome.ts';
import { fingerprintOf, isOutOfDate, opinionOn } from './verdict.ts';

/** The most that GitHub takes in a comment. */
const LIMIT = 65_536;
const LONGEST_ENTRY = 4000;
/** Enough for a section's heading and its last line, which says how much was cut. */
const ROOM_FOR_SECTION = 160;

/** A line in a list, with its notes quoted under it. */
function entry(name: string, ...notes: string[]): string {
  const quoted = notes.map((note) => note.trim()).filter(Boolean);
  const lines = quoted.length > 0 ? markdownNote(quoted.join('\n\n')).split('\n') : [];
  return [`- ${markdownText(name)}`, ...lines.map((line) => `  > ${line}`.trimEnd())].join('\n');
}

function shortened(text: string): string {
  if (text.length <= LONGEST_ENTRY) return text;
  return `${text.slice(0, LONGEST_ENTRY).replace(/\p{Surrogate}$/u, '')}… (cut short)`;
}

type Section = [title: string, entries: string[]];

/** Earlier sections get the room first, and each says how many entries it had to leave out. */
function fitted(opening: string, sections: Section[]): string {
  const filled = sections.filter(([, entries]) => entries.length > 0);
  const length = filled.flat(2).reduce((sum, text) => sum + text.length + 1, 0);
  let room = LIMIT - opening.length - filled.length * ROOM_FOR_SECTION;
  const isTooLong = length > room;
  const parts = filled.map(([title, entries]) => {
    const kept: string[] = [];
    for (const text of isTooLong ? entries.map(shortened) : entries) {
      if (text.length + 1 > room) break;
      room -= text.length + 1;
      kept.push(text);
    }
    const cut = entries.length - kept.length;
    if (cut > 0) kept.push(`- … and ${cut} more, which the contact sheet shows.`);
    return `### ${title}\n\n${kept.join('\n')}`;
  });
  return `${[opening, ...parts].join('\n\n')}\n`;
}

/** The sign-off as a comment for a pull request. */
export function toMarkdown(review: Review, verdicts: Verdicts): string {
  const { base, browser, pictures, failures } = review;
  const items = itemsOf(review);
  const counts = tally(items, verdicts);
  const opinion = (item: ReviewItem) => opinionOn(fingerprintOf(item), verdicts.get(item.id));
  const byStatus = groupBy(pictures, (each) => reviewStatusOf(each, verdicts));

  /** The pictures of a story share a line, if the same is said of them. */
  const list = (pictures: Review['pictures'] = []): string[] => {
    const remarks = (item: ReviewItem): string[] => [
      ...(differs(item) ? [item.status] : []),
      ...(base && item.status === 'uncompared' ? ['not all compared'] : []),
      ...(isOutOfDate(fingerprintOf(item), opinion(item))
        ? ['an earlier verdict is out of date']
        : []),
    ];
    const lines = groupBy(pictures, (each) =>
      JSON.stringify([each.storyId, remarks(each), opinion(each).note]),
    );
    return [...lines.values()].flatMap(([first, ...others]) => {
      if (!first) return [];
      const captions = [first, ...others].map(({ caption }) => caption).join(', ');
      const aside = remarks(first).length > 0 ? ` (${remarks(first).join('; ')})` : '';
      return entry(`${first.component}, ${first.story}: ${captions}${aside}`, opinion(first).note);
    });
  };

  const orphans = orphanedIn(verdicts, new Set(items.map(({ id }) => id)));
  const orphanEntry = ({ id, decision, note }: OrphanedVerdict): string =>
    entry(decision === 'needs-change' ? `${id} (needs change)` : id, note);
  const failed = items.flatMap((item) => {
    if (item.status !== 'failed') return [];
    const [cause] = item.error.split('\n');
    const earlier = orphans.filter(({ storyId }) => storyId === item.storyId);
    return [
      entry(`${item.component}, ${item.story}: ${cause}`, opinion(item).note),
      ...earlier.map((each) => orphanEntry(each).replace(/^/gm, '  ')),
    ].join('\n');
  });
  const hasFailed = new Set(failures.map(({ storyId }) => storyId));

  const differences = base && count(pictures.filter(differs).length, 'difference');
  const opening = [
    `## Design review: ${outcomeOf(counts).headline.replace('Review complete: ', '').toLowerCase()}`,
    `${count(pictures.length, 'picture')} in ${markdownText(browser)}` +
      (base ? `, with ${differences} from ${markdownText(baseName(base))}. ` : '. ') +
      `${counts.approved} approved, ${counts['needs-change']} in need of change, ` +
      `${counts.open} not reviewed.`,
  ].join('\n\n');

  const exempt = byStatus.get('exempt') ?? [];
  return fitted(opening, [
    ['Failed stories', failed],
    ['Needs change', list(byStatus.get('needs-change'))],
    [
      'Said of pictures that are not in this review',
      orphans.filter(({ storyId }) => !hasFailed.has(storyId)).map(orphanEntry),
    ],
    ['Notes with no verdict', list(exempt.filter((each) => opinion(each).note.trim()))],
    ['Not reviewed', list(byStatus.get('open'))],
    [
      'Not compared',
      [
        ...review.notes.map((note) => entry(note)),
        ...review.skipped.map(({ component, story }) => entry(`${component}, ${story}: skipped`)),
        ...pictures
          .filter(({ movingParts }) => movingParts.length > 0)
          .map((each) =>
            entry(`${each.component}, ${each.story}: ${each.caption} (a part that moves)`),
          ),
      ],
    ],
    ['Approved', list(byStatus.get('approved'))],
  ]);
}
