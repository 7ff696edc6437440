import * as z from 'zod/mini';
import type { Picture } from '../../review/model.ts';

export const VERSION = 1;

const verdictSchema = z.object({
  fingerprint: z.string(),
  decision: z.nullable(z.enum(['approved', 'needs-change'])),
  note: z.string(),
});

const storedSchema = z.object({
  version: z.literal(VERSION),
  verdicts: z.record(z.string(), verdictSchema),
});

export type Verdict = z.infer<typeof verdictSchema>;
export type Decision = NonNullable<Verdict['decision']>;

/** By picture id. */
export type Verdicts = Readonly<Record<string, Verdict>>;

export const DECISIONS: Record<Decision, string> = {
  approved: 'Approved',
  'needs-change': 'Needs change',
};

/** Approving a picture is not approving its removal, though the pixels are the same. */
export function fingerprint({ status, image }: Picture): string {
  return status === 'removed' ? `removed:${image.hash}` : image.hash;
}

export function hasLapsed(picture: Picture, verdict: Verdict | undefined): verdict is Verdict {
  return verdict !== undefined && verdict.fingerprint !== fingerprint(picture);
}

/** The decision that holds for the picture as it is now. */
export function decisionOn(picture: Picture, verdict: Verdict | undefined): Decision | null {
  return verdict?.fingerprint === fingerprint(picture) ? verdict.decision : null;
}

export function parseVerdicts(text: string | null): Verdicts | 'unreadable' | 'newer' {
  if (text === null) return {};
  try {
    const stored: unknown = JSON.parse(text);
    const { version } = z.object({ version: z.number() }).parse(stored);
    return version > VERSION ? 'newer' : storedSchema.parse(stored).verdicts;
  } catch {
    return 'unreadable';
  }
}
