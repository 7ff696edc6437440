import * as z from 'zod/mini';
import { decodeText } from '../../lib/parse.ts';
import { messageOf } from '../../lib/text.ts';
import type { Opinion, Verdict, Verdicts } from '../model/verdict.ts';

const VERSION = 2;

const opinion = {
  fingerprint: z.string('text'),
  decision: z.nullable(z.enum(['approved', 'needs-change'], '"approved", "needs-change" or null')),
  note: z.string('text'),
};

const byId = <Value extends z.ZodMiniType>(value: Value) =>
  z.object({ verdicts: z.record(z.string(), value, 'an object') });

const VERSION_1 = byId(z.object(opinion, 'an object'));
const VERSION_2 = byId(
  z.array(
    z.object(
      {
        ...opinion,
        resolved: z.optional(z.string('text')),
        edits: z
          .record(z.string(), z.int('a whole number'), 'an object')
          .check(z.refine((edits) => Object.keys(edits).length > 0, 'an object with an entry')),
      },
      'an object',
    ),
    'a list',
  ),
);

/** `problem` continues a sentence that starts with the name of the file. */
export type Reading = { ok: true; verdicts: Verdicts } | { ok: false; problem: string };

const refused = (problem: string): Reading => ({ ok: false, problem });

/** FNV-1a. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
  return (hash >>> 0).toString(36);
}

/** Its editor is named by its content, so it is the same verdict however often it is migrated. */
function fromVersion1({ fingerprint, decision, note }: Opinion): Verdict {
  const editor = `v1-${checksum(JSON.stringify([fingerprint, decision, note]))}`;
  return { fingerprint, decision, note, edits: { [editor]: 1 } };
}

function misshapen({ issues: [issue] }: z.core.$ZodError): Reading {
  const place = issue?.path.map(String).join(' › ');
  return refused(`is damaged: ${place} should be ${issue?.message}.`);
}

/** Reads verdicts of any version up to this one, from a file or from the browser's storage. */
export function parseVerdicts(text: string): Reading {
  // This removes a byte order mark too.
  const json = text.trim();
  if (json === '') return refused('is empty.');
  if (/^<{7} /m.test(json)) {
    return refused('has a git conflict in it. Import both sides into the sheet, and export again.');
  }
  let data: unknown;
  try {
    data = JSON.parse(json);
  } catch (error) {
    return refused(`is not JSON: ${error instanceof Error ? error.message : error}.`);
  }

  const version = z.object({ version: z.int() }).safeParse(data).data?.version ?? 0;
  if (version > VERSION) {
    return refused(
      `comes from a newer contact sheet: it is version ${version}, and this one reads up to ` +
        `${VERSION}. Update component-workshop.`,
    );
  }
  if (version < 1 || !Object.hasOwn(Object(data), 'verdicts')) {
    return refused('holds no verdicts: it needs a "version" number and "verdicts".');
  }
  if (version === 1) {
    const { data: old, error } = VERSION_1.safeParse(data);
    if (error) return misshapen(error);
    const entries = Object.entries(old.verdicts);
    return { ok: true, verdicts: new Map(entries.map(([id, each]) => [id, [fromVersion1(each)]])) };
  }
  const { data: file, error } = VERSION_2.safeParse(data);
  return error ? misshapen(error) : { ok: true, verdicts: new Map(Object.entries(file.verdicts)) };
}

/** As `parseVerdicts`, for a file. */
export function readVerdicts(bytes: Uint8Array): Reading {
  try {
    return parseVerdicts(decodeText(bytes, ''));
  } catch (error) {
    return refused(messageOf(error).trim());
  }
}

/** One line a picture, in a fixed order, so that git's diffs of the file are short. */
export function formatVerdicts(verdicts: Verdicts): string {
  const lines = [...verdicts.keys()]
    .toSorted()
    .map((id) => `\n    ${JSON.stringify(id)}: ${JSON.stringify(verdicts.get(id))}`);
  return `{\n  "version": ${VERSION},\n  "verdicts": {${lines.join(',')}\n  }\n}\n`;
}
