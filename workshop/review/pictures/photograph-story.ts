import type { Config, Mode } from '../../contract/config.ts';
import type { Story } from '../../contract/story.ts';
import { stateMismatch } from '../../contract/view-states.ts';
import { stillLoadingNote, type PlayResult } from '../../session/play-result.ts';
import type { Session } from '../../session/session.ts';
import { showMode } from '../../session/show-mode.ts';
import { modesOfStory } from '../../storybook/story-modes.ts';
import type { StoryName } from '../model/review.ts';
import { holdStill, photographPage, photographPanes, scrollThrough } from './photograph-page.ts';
import type { Picture, Subject } from './picture.ts';

/** Room around a control for its focus ring and its label. */
const MARGIN = 32;

export const CONTROL_MODES = [
  { name: 'hover', label: 'Hover' },
  { name: 'focus', label: 'Keyboard focus' },
] as const;

/** All the pictures of a story, from one load in each mode. */
export interface StoryPictures {
  pictures: Picture[];
  /** The kinds of control that this story is the first of its component to show. */
  kinds: string[];
  /** The story asks for no pictures. */
  isSkipped: boolean;
}

interface StoryOptions {
  /** As the project wrote them, with any that this browser cannot show. */
  modes: Config['modes'];
  /** The kinds of control that earlier stories of the component have shown. */
  seen: string[];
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

/** Input may have made the story mount again, without what it drew when it was scrolled through. */
async function findControl(session: Session, key: string): Promise<number | null> {
  await session.reset();
  const id = await session.call('revealControl', key);
  if (id !== null) return id;
  await scrollThrough(session);
  return session.call('revealControl', key);
}

/** Plays a story, and photographs it in each mode and its controls under the pointer and with focus. */
export async function photographStory(
  session: Session,
  story: Story,
  { modes: configured, seen }: StoryOptions,
): Promise<StoryPictures> {
  const [firstMode] = session.config.modes;
  const firstPlay = await session.open(story, firstMode);
  const { facts, settings } = firstPlay;
  if (settings.disableSnapshot) return { pictures: [], kinds: [], isSkipped: true };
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

  async function ofPage(mode: Mode, play: PlayResult): Promise<Picture[]> {
    const { hasEnded, ...scrolled } = await scrollThrough(session);
    const stillLoading = [...new Set([...play.stillLoading, ...scrolled.stillLoading])];
    const loadingNotes = stillLoading.length > 0 ? [stillLoadingNote(story, stillLoading)] : [];
    await holdStill(session, settings.mask);
    const remarks = [...play.lacks, ...loadingNotes];
    return photographPage(session, subjectOf(mode), { remarks, hasEnded });
  }

  const ofPanes = (mode: Mode): Promise<Picture[]> =>
    photographPanes(session, subjectOf(mode), settings.mask);

  async function ofControl(key: string, subject: Subject): Promise<Picture[]> {
    const id = await findControl(session, key);
    if (id === null) return [];
    await holdStill(session, settings.mask);
    await session.call('allowTimeAfterInput');
    if (subject.mode === 'hover') {
      await session.focus(null);
      await session.movePointer(await session.call('aimAt', id, false));
    } else {
      await session.pressHarmlessKey();
      await session.focus(id);
    }
    await session.waitUntilReady();
    const strip = await session.call('stripAround', id, MARGIN);
    if (!strip) return [];
    return [{ subject, png: await session.screenshot(strip), outOfFrame: [] }];
  }

  const pictures = await ofPage(firstMode, firstPlay);
  const kinds = (await session.call('controlKinds')).filter(({ key }) => !seen.includes(key));
  pictures.push(...(await ofPanes(firstMode)));

  const controls: Picture[] = [];
  for (const [at, { key, label }] of kinds.entries()) {
    // Two kinds may go by one name, as a button with and without an icon do. The second is "button
    // 2".
    const namesakes = kinds.slice(0, at).filter((kind) => kind.label === label).length;
    const control = namesakes > 0 ? `${label} ${namesakes + 1}` : label;
    for (const mode of CONTROL_MODES)
      controls.push(...(await ofControl(key, subjectOf(mode, control))));
  }

  for (const mode of modes) {
    if (mode.name === firstMode.name || (mode.media && !session.browser.hasMedia)) continue;
    pictures.push(...(await ofPage(mode, await showOrThrow(session, story, mode, firstPlay))));
    pictures.push(...(await ofPanes(mode)));
  }
  return {
    pictures: [...pictures, ...controls],
    kinds: kinds.map(({ key }) => key),
    isSkipped: false,
  };
}
