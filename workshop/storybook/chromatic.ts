// Reads `parameters.chromatic`. They were written for another tool, so one that makes no sense here
// is passed over, and fails no story.
import * as z from 'zod';
import type { Media } from '../contract/browser.ts';
import type { Mode } from '../contract/config.ts';

const orNothing = <Type extends z.ZodType>(type: Type) => type.optional().catch(undefined);

/** A number, or one with "px" after it. */
const LENGTH = z
  .union([z.number(), z.string().regex(/^\d+(px)?$/)])
  .transform((length) => parseInt(String(length)))
  .pipe(z.int().min(1).max(10_000));

const SIZE = z.union([
  LENGTH.transform((width) => ({ width })),
  z.object({ width: LENGTH.optional(), height: LENGTH.optional() }),
]);

/** These may stand among the parameters, or in a mode. */
const MEDIA = z.object({
  colorScheme: orNothing(z.enum(['light', 'dark'])),
  forcedColors: orNothing(z.enum(['active', 'none'])),
  prefersReducedMotion: orNothing(z.enum(['reduce', 'no-preference'])),
  media: orNothing(z.enum(['screen', 'print'])),
});

function mediaIn(written: unknown): Media {
  const { colorScheme, forcedColors, prefersReducedMotion, media } =
    MEDIA.safeParse(written).data ?? {};
  return {
    ...(colorScheme && { 'prefers-color-scheme': colorScheme }),
    ...(forcedColors && { 'forced-colors': forcedColors }),
    ...(prefersReducedMotion && { 'prefers-reduced-motion': prefersReducedMotion }),
    ...(media && { type: media }),
  };
}

const PARAMETERS = z.object({
  disableSnapshot: orNothing(z.boolean()),
  /** The older name of `disableSnapshot`. */
  disable: orNothing(z.boolean()),
  delay: orNothing(z.coerce.number().min(1).max(600_000)),
  ignoreSelectors: orNothing(z.array(z.string())),
  modes: orNothing(z.record(z.string(), orNothing(z.record(z.string(), z.unknown())))),
  /** The older way to ask for widths. */
  viewports: orNothing(z.array(LENGTH)),
});

export interface ChromaticSettings {
  disableSnapshot: boolean;
  delay?: number;
  ignoreSelectors: string[];
  media: Media;
  modes: Mode[];
}

/** A mode's name is part of each picture's id, and the review keeps two names for itself. */
function nameFor(label: string): string {
  const name = label.replace(/[^\p{L}\p{N}_-]+/gu, '-');
  return name === 'hover' || name === 'focus' ? `${name}-mode` : name;
}

/** Such a mode is a set of globals. Its `viewport` is a size, or the name of one of Storybook's. */
function modeOf(label: string, written: Record<string, unknown>): Mode {
  const size = SIZE.safeParse(written.viewport).data;
  const isGlobal = (name: string): boolean => name !== 'disable' && !(name === 'viewport' && size);
  const globals = Object.fromEntries(Object.entries(written).filter(([name]) => isGlobal(name)));
  const media = mediaIn(written);
  const hasMedia = Object.keys(media).length > 0;
  return { name: nameFor(label), label, globals, viewport: size, ...(hasMedia && { media }) };
}

export function readChromatic(written: unknown): ChromaticSettings {
  const parameters = PARAMETERS.safeParse(written).data ?? {};
  const {
    disableSnapshot,
    disable,
    delay,
    ignoreSelectors = [],
    modes = {},
    viewports = [],
  } = parameters;
  const named = Object.entries(modes).flatMap(([label, mode]) =>
    mode && mode.disable !== true ? modeOf(label, mode) : [],
  );
  return {
    disableSnapshot: disableSnapshot ?? disable ?? false,
    delay,
    ignoreSelectors,
    media: mediaIn(written),
    modes: [...named, ...viewports.map((width) => modeOf(`${width}px`, { viewport: width }))],
  };
}
