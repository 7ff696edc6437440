import * as z from 'zod';
import type { WrittenSettings } from '../contract/parameters.ts';
import type { StorySettings } from '../contract/story.ts';
import { faultsIn } from '../lib/parse.ts';
import { readChromatic } from './chromatic.ts';
import { MODE } from './mode-schema.ts';

const REASON = 'Give the reason for this waiver';

const OWN_MODE = MODE.omit({ name: true });

const SETTINGS = z.strictObject({
  waive: z.record(z.string(), z.string(REASON).trim().min(1, REASON)).default({}),
  delay: z.number('Give a number of milliseconds').min(0).max(600_000).optional(),
  mask: z.union([z.string(), z.array(z.string())], 'Give a selector, or a list of them').optional(),
  modes: z
    .record(
      MODE.shape.name,
      z.union(
        [z.boolean(), OWN_MODE],
        'Give false, or an object with label, globals, viewport or media',
      ),
      'Give an object with a key for each mode, as in { narrow: false }. A name has letters, digits and hyphens, and is not hover or focus',
    )
    .default({}),
});

/**
 * Chromatic's parameters hold where ours say nothing. If ours are not valid, none of them applies.
 */
export function readSettings({ workshop = {}, chromatic }: WrittenSettings = {}): StorySettings {
  const { data, error } = SETTINGS.safeParse(workshop);
  const theirs = readChromatic(chromatic);
  return {
    waive: data?.waive ?? {},
    delay: data?.delay,
    extraDelay: data?.delay === undefined ? theirs.delay : undefined,
    media: theirs.media,
    mask: [data?.mask ?? theirs.ignoreSelectors].flat(),
    modes: data?.modes ?? {},
    chromaticModes: theirs.modes,
    disableSnapshot: theirs.disableSnapshot,
    fault: error && `parameters.workshop is not valid.\n${faultsIn(error)}`,
  };
}
