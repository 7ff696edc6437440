// The ways from a finding back to its story: an address in Storybook, and a command.
import type { Mode } from '../../config.ts';
import type { Occurrence } from './causes.ts';
import type { CheckReport, ReportedStory } from './model.ts';

/** The name of Storybook's own viewport of 320 px. */
const NARROW_VIEWPORT = 'mobile1';

/** The globals that put Storybook's toolbar in a mode. */
export function toolbarGlobals({ globals, viewport }: Mode): Record<string, unknown> {
  return viewport?.width === 320
    ? { viewport: { value: NARROW_VIEWPORT }, ...globals }
    : { ...globals };
}

/** What no toolbar can set, and so is left to the person. */
export function beyondToolbar({ media = {}, viewport = {} }: Mode): string | undefined {
  const features = Object.entries(media).map(([name, value]) => `\`${name}: ${value}\``);
  const { width = 320 } = viewport;
  const steps = [
    features.length > 0 && `emulate ${features.join(' and ')} in the browser’s developer tools`,
    width !== 320 && `make the canvas ${width} px wide`,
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
  const globals = Object.entries(mode ? toolbarGlobals(mode) : {}).flatMap(([name, value]) =>
    pairsOf(encodeURIComponent(name), value),
  );
  const query = globals.length > 0 ? `&globals=${globals.join(';')}` : '';
  return `${storybook.replace(/[?#].*/s, '')}?path=/story/${encodeURIComponent(id)}${query}`;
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
