// The file of the errors that a team has accepted for now.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { save } from '../files.ts';
import { faultsIn } from '../load-config.ts';
import { asJson } from '../report/output.ts';
import { jsonIn } from '../text.ts';

export const KNOWN_FILE = 'workshop-known.json';

const KNOWN_ERROR = z.object({
  check: z.string(),
  rule: z.string(),
  mode: z.string(),
  target: z.string().optional(),
  place: z.string().optional(),
  fault: z.string().optional(),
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
  const bytes = readFileSync(path);
  // Windows PowerShell saves text as UTF-16, and released versions have read that.
  const text = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes);
  const data = jsonIn(text, KNOWN_FILE);
  if (Object(data).version > 2)
    throw new Error(`${KNOWN_FILE} is from a newer version. Update component-workshop.`);
  const { data: file, error } = FILE.safeParse(data);
  if (error) throw new Error(`${KNOWN_FILE} is not valid.\n${faultsIn(error)}`);
  return new Map(Object.entries(file.stories));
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
