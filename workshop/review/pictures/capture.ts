import type { Config, Mode } from '../../contract/config.ts';
import type { Size } from '../../contract/geometry.ts';
import type { Story } from '../../contract/story.ts';
import { stateMismatch } from '../../contract/view-states.ts';
import { stillLoadingNote, type PlayResult } from '../../session/play-result.ts';
import type { Session } from '../../session/session.ts';
import { showMode } from '../../session/show-mode.ts';
import { modesOfStory } from '../../storybook/story-modes.ts';
import type { Screenshot, StoryName } from '../model/review.ts';
import { shoot, type Shot, type Watch } from './shoot.ts';

/** A browser cannot draw a picture with more pixels than about this. */
const MOST_PIXELS = 60_000_000;
/** Room around a control for its focus ring and its label. */
const MARGIN = 32;

export const CONTROL_MODES = [
  { name: 'hover', label: 'Hover' },
  { name: 'focus', label: 'Keyboard focus' },
] as const;

type Subject = Omit<Screenshot, 'image' | 'outOfFrame' | 'movingParts'>;

/** A screenshot that is not yet trimmed, or in a folder. */
export interface Capture extends Shot {
  subject: Subject;
  outOfFrame: string[];
  /** The size of the window, for a picture of the whole page. */
  window?: Size;
}

/** All the pictures of a story, from one load in each mode. */
export interface StoryCapture {
  captures: Capture[];
  /** The kinds of control that this story and those before it have shown. */
  seen: string[];
  /** The story asks for no pictures. */
  isSkipped: boolean;
  /** A request was still open when a picture was taken. */
  wasLoading: boolean;
}

export interface CaptureOptions {
  /** As the project wrote them, with any that this browser cannot show. */
  modes: Config['modes'];
  /** The kinds of control that earlier stories of the component have shown. */
  seen: string[];
  /** A take of the same story. With it, the story is watched for whatever moves. */
  earlier?: StoryCapture;
}

export const nameOf = ({ id, component, name }: Story): StoryName => ({
  storyId: id,
  component,
  story: name,
});

/** A picture must show the story in its mode, and never an error page or another mode. */
async function showOrThrow(
  session: Session,
  story: Story,
  mode: Mode,
  firstPlay: PlayResult,
): Promise<PlayResult> {
  const shown = await showMode(session, story, mode, firstPlay);
  const where = `In the mode "${mode.name}": `;
  if (shown.how === 'not-shown') throw new Error(where + shown.failed.error);
  if (shown.play.status !== 'passed') throw new Error(where + shown.play.error);
  return shown.play;
}

/** Lets the page draw what waits to be scrolled to. Gives the requests that this leaves open. */
async function scrollThrough(session: Session): Promise<string[]> {
  const mostSteps = await session.call('beginScrolling');
  if (mostSteps === 0) return [];
  for (let step = 0; step < mostSteps && (await session.call('scrollOn')); step++)
    await session.waitUntilReady();
  await session.call('scrollToTop');
  return session.waitUntilReady();
}

/** Plays a story, and photographs it in each mode and its controls under the pointer and with focus. */
export async function capture(
  session: Session,
  story: Story,
  { modes: configured, seen, earlier }: CaptureOptions,
): Promise<StoryCapture> {
  const [firstMode] = session.config.modes;
  const firstPlay = await session.open(story, firstMode);
  const { facts, settings } = firstPlay;
  const take: StoryCapture = { captures: [], seen: [...seen], isSkipped: false, wasLoading: false };
  if (settings.disableSnapshot) return { ...take, isSkipped: true };
  if (firstPlay.status !== 'passed') throw new Error(firstPlay.error);
  const { modes, fault: modesFault } = modesOfStory(configured, settings);
  const fault =
    settings.fault ??
    modesFault ??
    (facts.endsIn && stateMismatch(facts.endsIn, await session.call('shownStates')));
  if (fault) throw new Error(fault);

  const subjectOf = ({ name, label = name }: Mode, control?: string): Subject => ({
    id: [story.id, name, control?.replace(/\W+/g, '-')].filter(Boolean).join('.'),
    ...nameOf(story),
    state: facts.endsIn?.root ?? '',
    mode: name,
    control,
    caption: control ? `${label}: ${control}` : label,
  });
  const twinOf = ({ id }: Subject): Capture | undefined =>
    earlier?.captures.find(({ subject }) => subject.id === id);

  async function capturePage(mode: Mode, play: PlayResult, watch: Watch): Promise<Capture> {
    const stillLoading = [...new Set([...play.stillLoading, ...(await scrollThrough(session))])];
    await session.call('steady', settings.mask);
    const { width, height: whole, window, outOfFrame } = await session.call('extent');
    const height = Math.min(whole, Math.floor(MOST_PIXELS / width));
    if (height < whole) outOfFrame.push(`The picture has the top ${height} px of ${whole}.`);
    outOfFrame.push(...play.lacks);
    if (stillLoading.length > 0) {
      outOfFrame.push(stillLoadingNote(story, stillLoading));
      take.wasLoading = true;
    }
    const subject = subjectOf(mode);
    const shot = await shoot(session, { x: 0, y: 0, width, height }, watch, twinOf(subject));
    return { ...shot, subject, outOfFrame, window };
  }

  /**
   * Input may have made the story mount again, without what it drew when it was scrolled through.
   */
  async function findControl(key: string): Promise<number | null> {
    await session.reset();
    const id = await session.call('revealControl', key);
    if (id !== null) return id;
    await scrollThrough(session);
    return session.call('revealControl', key);
  }

  async function captureControl(key: string, subject: Subject, watch: Watch): Promise<Capture[]> {
    const id = await findControl(key);
    if (id === null) return [];
    await session.call('steady', settings.mask);
    await session.call('allowTimeAfterInput');
    if (subject.mode === 'hover') {
      await session.focus(null);
      await session.movePointer(await session.call('aimAt', id, false));
    } else {
      await session.pressHarmlessKey();
      await session.focus(id);
    }
    take.wasLoading ||= (await session.waitUntilReady()).length > 0;
    const strip = await session.call('stripAround', id, MARGIN);
    if (!strip) return [];
    return [{ ...(await shoot(session, strip, watch, twinOf(subject))), subject, outOfFrame: [] }];
  }

  const first = await capturePage(firstMode, firstPlay, earlier ? 'long' : 'glance');
  const watch: Watch = first.movingParts.length === 0 ? 'none' : earlier ? 'long' : 'glance';

  const controls: Capture[] = [];
  const kinds = (await session.call('controlKinds')).filter(({ key }) => !seen.includes(key));
  for (const [at, { key, label }] of kinds.entries()) {
    take.seen.push(key);
    // Two kinds may go by one name, as a button with and without an icon do. The second is "button
    // 2".
    const namesakes = kinds.slice(0, at).filter((kind) => kind.label === label).length;
    const control = namesakes > 0 ? `${label} ${namesakes + 1}` : label;
    for (const mode of CONTROL_MODES)
      controls.push(...(await captureControl(key, subjectOf(mode, control), watch)));
  }

  const others: Capture[] = [];
  for (const mode of modes) {
    if (mode.name === firstMode.name || (mode.media && !session.browser.hasMedia)) continue;
    others.push(await capturePage(mode, await showOrThrow(session, story, mode, firstPlay), watch));
  }
  return { ...take, captures: [first, ...others, ...controls] };
}
