// The file of the errors that a team has accepted for now.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import * as z from 'zod';
import { save, asJson, readJson } from '../../lib/files.ts';
import { faultsIn } from '../../lib/parse.ts';
import { pageIdsOf } from '../../storybook/pages.ts';

export const KNOWN_FILE = 'workshop-known.json';

const KNOWN_ERROR = z.object({
  check: z.string(),
  rule: z.string(),
  mode: z.string(),
  target: z.string().optional(),
  place: z.string().optional(),
  fault: z.string().optional(),
  /** Where the build named it: the JSX that drew its element, and the key of its cause. */
  source: z.string().optional(),
  cause: z.string().optional(),
  isInOpenedState: z.boolean().optional(),
  /** The browsers that it was seen in. An error from version 1 has none, and no place or fault. */
  browsers: z.array(z.string()).optional(),
});

const STORY = z.object({ file: z.string().optional(), errors: z.array(KNOWN_ERROR) });

export type KnownError = z.infer<typeof KNOWN_ERROR>;
export type KnownStory = z.infer<typeof STORY>;
/** By story id. */
export type Known = Map<string, KnownStory>;

const LINE = /^(\S+) (\S+) \(([^)]*)\)(?: (.+))?$/s;

/** How version 1 stored an error, and how reports name one. */
export const lineOf = ({ check, rule, mode, target = '' }: KnownError): string =>
  `${check} ${rule} (${mode}) ${target}`.trim();

function fromLine(line: string): KnownError {
  const [, check = '', rule = '', mode = '', target] = LINE.exec(line) ?? [];
  return { check, rule, mode, target };
}

const STORY_OF_VERSION_1 = z
  .array(z.string().regex(LINE, 'Write it as: check rule (mode) element'))
  .transform((lines): KnownStory => ({ errors: lines.map(fromLine) }));

const FILE = z.discriminatedUnion('version', [
  z.object({ version: z.literal(1), stories: z.record(z.string(), STORY_OF_VERSION_1) }),
  z.object({ version: z.literal(2), stories: z.record(z.string(), STORY) }),
]);

export function readKnown(project: string): Known {
  const path = join(project, KNOWN_FILE);
  if (!existsSync(path)) return new Map();
  const data = readJson(path, KNOWN_FILE);
  if (Object(data).version > 2)
    throw new Error(`${KNOWN_FILE} is from a newer version. Update component-workshop.`);
  const { data: file, error } = FILE.safeParse(data);
  if (error) throw new Error(`${KNOWN_FILE} is not valid.\n${faultsIn(error)}`);
  return withPageIds(project, Object.entries(file.stories));
}

/** Earlier releases named a page as it was typed, with its query, or as both `./p.html` and `p.html`. */
function withPageIds(project: string, records: [string, KnownStory][]): Known {
  const pages = records.filter(([, { file }]) => file === undefined).map(([id]) => id);
  const ids = pageIdsOf(project, pages);
  const known: Known = new Map();
  for (const [stored, record] of records) {
    const id = ids.get(stored) ?? stored;
    const others = (known.get(id)?.errors ?? []).filter(
      (error) => !record.errors.some((each) => isDeepStrictEqual(each, error)),
    );
    known.set(id, { ...record, errors: [...others, ...record.errors] });
  }
  return known;
}

/** In a fixed order, so that a diff shows only what has changed. */
export function writeKnown(project: string, known: Known): void {
  const byText = (a: string, b: string): number => Number(a > b) - Number(a < b);
  const stories = [...known]
    .filter(([, { errors }]) => errors.length > 0)
    .toSorted(([a], [b]) => byText(a, b))
    .map(([id, { file, errors }]) => [
      id,
      { file, errors: errors.toSorted((a, b) => byText(JSON.stringify(a), JSON.stringify(b))) },
    ]);
  save(project, KNOWN_FILE, asJson({ version: 2, stories: Object.fromEntries(stories) }));
}
