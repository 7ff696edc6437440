import { setTimeout as sleep } from 'node:timers/promises';
import type { Size } from '../contract/geometry.ts';
import { stateMismatch } from '../checks/state.ts';
import type { Mode } from '../config.ts';
import type { StorySession } from '../storybook/session.ts';
import type { Story } from '../storybook/stories.ts';
import type { Screenshot, StoryName } from './model.ts';
import { trimmed } from './trim.ts';

/** A browser cannot draw a picture with more pixels than about this. */
const MOST_PIXELS = 60_000_000;
/** Room around a control for its focus ring and its label. */
const MARGIN = 32;
/** Long enough for a clock to tick. */
const WATCH_MS = [130, 370, 600];

export const CONTROL_MODES = [
  { name: 'hover', label: 'Hover' },
  { name: 'focus', label: 'Keyboard focus' },
] as const;

/** A screenshot that is not yet in a folder. */
export interface Capture extends Omit<Screenshot, 'image'>, Size {
  png: Buffer;
  /** It changed while it was watched. */
  isUnsteady: boolean;
}

export interface CaptureOptions {
  /** The kinds of control that earlier stories of the component have shown. Added to. */
  seen: Set<string>;
  /** Looks for a second for anything that moves. */
  watch: boolean;
}

export const nameOf = ({ id, component, name }: Story): StoryName => ({
  storyId: id,
  component,
  story: name,
});

/** Plays a story, and photographs it in each mode and its controls under the pointer and with focus. */
export async function capture(
  session: StorySession,
  story: Story,
  { seen, watch }: CaptureOptions,
): Promise<Capture[]> {
  const { modes } = session.config;
  const outcome = await session.open(story, modes[0]);
  const { facts, settings } = outcome;
  if (outcome.status !== 'passed') throw new Error(outcome.error);
  const fault =
    settings.fault ??
    (facts.endsIn && stateMismatch(facts.endsIn, await session.call('shownStates')));
  if (fault) throw new Error(fault);

  const subject = (
    { name, label = name }: Mode,
    control?: string,
  ): Omit<Screenshot, 'image' | 'outOfFrame'> => ({
    id: [story.id, name, control?.replace(/\W+/g, '-')].filter(Boolean).join('.'),
    ...nameOf(story),
    state: facts.endsIn?.root ?? '',
    mode: name,
    control,
    caption: control ? `${label}: ${control}` : label,
  });

  const captures: Capture[] = [];
  let isUnsteady = false;
  for (const mode of modes) {
    await session.show(mode);
    await session.call('steady', settings.mask);
    const { width, height: whole, outOfFrame } = await session.call('extent');
    const height = Math.min(whole, Math.floor(MOST_PIXELS / width));
    if (height < whole) outOfFrame.push(`The picture has the top ${height} px of ${whole}.`);
    const shoot = (): Promise<Buffer> => session.screenshot({ x: 0, y: 0, width, height });
    const png = await shoot();
    for (const pause of mode !== modes[0] ? [] : watch ? WATCH_MS : [0]) {
      isUnsteady ||= !png.equals(await sleep(pause).then(shoot));
    }
    captures.push({ ...subject(mode), ...trimmed(png), outOfFrame, isUnsteady });
  }

  await session.show(modes[0]);
  const kinds = (await session.call('controlKinds')).filter(({ key }) => !seen.has(key));
  const page = captures[0] ?? { width: 0, height: 0 };
  for (const [at, { id, key, label }] of kinds.entries()) {
    seen.add(key);
    // Two kinds may go by one name, as a button with and without an icon do. The second is "button 2".
    const earlier = kinds.slice(0, at).filter((kind) => kind.label === label).length;
    for (const mode of CONTROL_MODES) {
      await session.restore();
      await session.call('steady', settings.mask);
      if (mode.name === 'hover') {
        await session.focus(null);
        await session.movePointer(await session.call('aimAt', id, false));
      } else {
        await session.pressHarmlessKey();
        await session.focus(id);
      }
      const strip = await session.call('stripAround', id, MARGIN);
      if (!strip) continue;
      const box = { ...strip, width: Math.min(strip.width, page.width) };
      const png = await session.screenshot(box);
      const control = earlier > 0 ? `${label} ${earlier + 1}` : label;
      captures.push({
        ...subject(mode, control),
        width: box.width,
        height: box.height,
        png,
        outOfFrame: [],
        isUnsteady,
      });
    }
  }
  return captures;
}
