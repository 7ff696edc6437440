import { setTimeout as sleep } from 'node:timers/promises';
import type { Size } from '../contract/geometry.ts';
import { stateMismatch } from '../checks/state.ts';
import type { Mode } from '../config.ts';
import type { PlayResult, StorySession } from '../storybook/session.ts';
import { showMode } from '../storybook/show-mode.ts';
import type { Story } from '../storybook/stories.ts';
import { stillLoadingNote } from '../storybook/wait-until-ready.ts';
import type { Screenshot, StoryName } from './model.ts';
import { trimmed } from './trim.ts';

/** A browser cannot draw a picture with more pixels than about this. */
const MOST_PIXELS = 60_000_000;
/** Room around a control for its focus ring and its label. */
const MARGIN = 32;
/** Long enough for what the page's clock does not drive, such as a GIF, to move. */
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

type Subject = Omit<Screenshot, 'image' | 'outOfFrame'>;

/** A picture must show the story in its mode, and never an error page or another mode. */
async function showOrThrow(
  session: StorySession,
  story: Story,
  mode: Mode,
  firstPlay?: PlayResult,
): Promise<PlayResult> {
  const shown = await showMode(session, story, mode, firstPlay);
  const where = firstPlay ? `In the mode "${mode.name}": ` : '';
  if (shown.how === 'not-shown') throw new Error(where + shown.failed.error);
  if (shown.play.status !== 'passed') throw new Error(where + shown.play.error);
  return shown.play;
}

/** Plays a story, and photographs it in each mode and its controls under the pointer and with focus. */
export async function capture(
  session: StorySession,
  story: Story,
  { seen, watch }: CaptureOptions,
): Promise<Capture[]> {
  const [firstMode, ...otherModes] = session.config.modes;
  const firstPlay = await showOrThrow(session, story, firstMode);
  const { facts, settings } = firstPlay;
  const fault =
    settings.fault ??
    (facts.endsIn && stateMismatch(facts.endsIn, await session.call('shownStates')));
  if (fault) throw new Error(fault);

  const subject = ({ name, label = name }: Mode, control?: string): Subject => ({
    id: [story.id, name, control?.replace(/\W+/g, '-')].filter(Boolean).join('.'),
    ...nameOf(story),
    state: facts.endsIn?.root ?? '',
    mode: name,
    control,
    caption: control ? `${label}: ${control}` : label,
  });

  let isUnsteady = false;
  async function capturePage(
    mode: Mode,
    { stillLoading }: PlayResult,
    pauses: number[],
  ): Promise<Capture> {
    await session.call('steady', settings.mask);
    const { width, height: whole, outOfFrame } = await session.call('extent');
    const height = Math.min(whole, Math.floor(MOST_PIXELS / width));
    if (height < whole) outOfFrame.push(`The picture has the top ${height} px of ${whole}.`);
    if (stillLoading.length > 0) outOfFrame.push(stillLoadingNote(story, stillLoading));
    const shoot = (): Promise<Buffer> => session.screenshot({ x: 0, y: 0, width, height });
    const png = await shoot();
    for (const pause of pauses) isUnsteady ||= !png.equals(await sleep(pause).then(shoot));
    return { ...subject(mode), ...trimmed(png), outOfFrame, isUnsteady };
  }

  async function captureControls(pageWidth: number): Promise<Capture[]> {
    const captures: Capture[] = [];
    const kinds = (await session.call('controlKinds')).filter(({ key }) => !seen.has(key));
    for (const [at, { id, key, label }] of kinds.entries()) {
      seen.add(key);
      // Two kinds may go by one name, as a button with and without an icon do. The second is "button 2".
      const earlier = kinds.slice(0, at).filter((kind) => kind.label === label).length;
      const control = earlier > 0 ? `${label} ${earlier + 1}` : label;
      for (const mode of CONTROL_MODES) {
        await session.restore();
        await session.call('steady', settings.mask);
        await session.call('allowTimeAfterInput');
        if (mode.name === 'hover') {
          await session.focus(null);
          await session.movePointer(await session.call('aimAt', id, false));
        } else {
          await session.pressHarmlessKey();
          await session.focus(id);
        }
        await session.waitUntilReady();
        const strip = await session.call('stripAround', id, MARGIN);
        if (!strip) continue;
        const box = { ...strip, width: Math.min(strip.width, pageWidth) };
        const { width, height } = box;
        const png = await session.screenshot(box);
        captures.push({
          ...subject(mode, control),
          width,
          height,
          png,
          outOfFrame: [],
          isUnsteady,
        });
      }
    }
    return captures;
  }

  const first = await capturePage(firstMode, firstPlay, watch ? WATCH_MS : [0]);
  const controls = await captureControls(first.width);
  const others: Capture[] = [];
  for (const mode of otherModes)
    others.push(await capturePage(mode, await showOrThrow(session, story, mode, firstPlay), []));
  return [first, ...others, ...controls];
}
