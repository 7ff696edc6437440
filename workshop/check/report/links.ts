// The ways from a finding back to its story: an address in Storybook, and a command.
import type { Mode } from '../../contract/config.ts';
import type { Occurrence } from './causes.ts';
import type { CheckReport, ReportedStory } from './model.ts';

/** Storybook's own viewport of 320 px. A project that names its viewports may not have it. */
const NARROW = { name: 'mobile1', width: 320 };

/** The addon reads this from a link, and chooses the project's viewport of that width. */
export const WIDTH_PARAMETER = 'workshop-width';

/** What no toolbar can set, and so is left to the person. */
export function beyondToolbar(
  { media = {}, viewport: { width } = {} }: Mode,
  hasViewport = (wanted: number): boolean => wanted === NARROW.width,
): string | undefined {
  const features = Object.entries(media).map(([name, value]) => `\`${name}: ${value}\``);
  const steps = [
    features.length > 0 && `emulate ${features.join(' and ')} in the browser’s developer tools`,
    width !== undefined && !hasViewport(width) && `make the canvas ${width} px wide`,
  ].filter(Boolean);
  return steps.length > 0 ? `To see this mode, ${steps.join(', and ')}.` : undefined;
}

/** Storybook's own notation: `theme:dark`, `grid.on:!true`, `sizes[0]:2`. */
function pairsOf(path: string, value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap((each, at) => pairsOf(`${path}[${at}]`, each));
  if (value === null || typeof value === 'boolean') return [`${path}:!${value}`];
  if (typeof value === 'object')
    return Object.entries(value).flatMap(([key, each]) => pairsOf(`${path}.${key}`, each));
  const text = String(value);
  return [
    `${path}:${/^#[\da-f]+$/i.test(text) ? `!hex(${text.slice(1)})` : encodeURIComponent(text)}`,
  ];
}

/** `storybook` may be relative to the report. */
export function storyLink(
  storybook: string,
  { id, file }: ReportedStory,
  mode?: Mode,
): string | undefined {
  if (file === null) return /^https?:\/\//i.test(id) ? id : undefined;
  const width = mode?.viewport?.width;
  const viewport = width === NARROW.width ? { viewport: NARROW.name } : {};
  const globals = Object.entries({ ...viewport, ...mode?.globals }).flatMap(([name, value]) =>
    pairsOf(encodeURIComponent(name), value),
  );
  const query = [
    `path=/story/${encodeURIComponent(id)}`,
    globals.length > 0 && `globals=${globals.join(';')}`,
    width !== undefined && `${WIDTH_PARAMETER}=${width}`,
  ];
  return `${storybook.replace(/[?#].*/s, '')}?${query.filter(Boolean).join('&')}`;
}

const quoted = (word: string): string =>
  /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

/** It writes to a folder of its own, so as not to replace the report that it was copied from. */
export function rerunCommand({ flags }: CheckReport, { story, finding }: Occurrence): string {
  const subject =
    story.file === null ? ['--page', story.id, '--only', story.id] : ['--only', story.id];
  const words = [
    ...flags,
    ...subject,
    '--checks',
    finding.checks.join(),
    '--out',
    'check-report/again',
  ];
  return `npx --no -- component-workshop check ${words.map(quoted).join(' ')}`;
}
