import * as z from 'zod';
import { faultsIn } from '../load-config.ts';

const REASON = 'Give the reason for this waiver';

const SETTINGS = z.strictObject({
  waive: z.record(z.string(), z.string(REASON).trim().min(1, REASON)).default({}),
  delay: z.number('Give a number of milliseconds').min(0).max(600_000).optional(),
  mask: z
    .union([z.string(), z.array(z.string())], 'Give a selector, or a list of them')
    .default([])
    .transform((mask) => [mask].flat()),
});

export type StorySettings = z.infer<typeof SETTINGS> & { fault?: string };

/** Reads `parameters.workshop`. If it is not valid, none of it applies. */
export function readSettings(written: unknown = {}): StorySettings {
  const { data, error } = SETTINGS.safeParse(written);
  return (
    data ?? { waive: {}, mask: [], fault: `parameters.workshop is not valid.\n${faultsIn(error)}` }
  );
}
