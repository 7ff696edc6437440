import * as z from 'zod/mini';
import { parseJson } from '../../lib/parse.ts';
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
        reviewTime: z.optional(z.number('a number')),
        group: z.optional(z.string('text')),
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

function shaped<Shape extends z.ZodMiniType>(
  shape: Shape,
  data: unknown,
  name: string,
): z.output<Shape> {
  const result = z.safeParse(shape, data);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const place = issue?.path.map(String).join(' › ');
  throw new Error(`${name} is damaged: ${place} should be ${issue?.message}.`);
}

/** Reads verdicts of any version up to this one. Each refusal starts with `name`. */
export function parseVerdicts(text: string, name: string): Verdicts {
  const data = parseJson(text, name);
  const version = z.object({ version: z.int() }).safeParse(data).data?.version ?? 0;
  if (version > VERSION) {
    throw new Error(
      `${name} comes from a newer contact sheet: it is version ${version}, and this one reads up ` +
        `to ${VERSION}. Update component-workshop.`,
    );
  }
  if (version < 1 || !Object.hasOwn(Object(data), 'verdicts')) {
    throw new Error(`${name} holds no verdicts: it needs a "version" number and "verdicts".`);
  }
  if (version === VERSION) return new Map(Object.entries(shaped(VERSION_2, data, name).verdicts));
  const entries = Object.entries(shaped(VERSION_1, data, name).verdicts);
  return new Map(entries.map(([id, each]) => [id, [fromVersion1(each)]]));
}

/** One line a picture, in a fixed order, so that git's diffs of the file are short. */
export function formatVerdicts(verdicts: Verdicts): string {
  const lines = [...verdicts.keys()]
    .toSorted()
    .map((id) => `\n    ${JSON.stringify(id)}: ${JSON.stringify(verdicts.get(id))}`);
  return `{\n  "version": ${VERSION},\n  "verdicts": {${lines.join(',')}\n  }\n}\n`;
}
