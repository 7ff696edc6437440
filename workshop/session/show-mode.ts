import type { Mode } from '../contract/config.ts';
import type { Story } from '../contract/story.ts';
import type { LogEntry } from '../page/log.ts';
import type { PlayResult } from './play-result.ts';
import type { Session } from './session.ts';

interface FailedPlay {
  error: string;
  log: LogEntry[];
}

export type ShownMode =
  | { how: 'played'; play: PlayResult }
  /** Its play fails in this mode alone, so it was played in the first mode and then switched. */
  | { how: 'switched'; play: PlayResult; failed: FailedPlay }
  | { how: 'not-shown'; failed: FailedPlay };

/**
 * Loads a story afresh in a mode. A play that is written for a wide window, or for one language or
 * direction, need not work in another, and so only has to pass in the first mode.
 */
export async function showMode(
  session: Session,
  story: Story,
  mode: Mode,
  firstPlay?: PlayResult,
): Promise<ShownMode> {
  const play = await session.open(story, mode);
  if (play.status !== 'play-failed' || firstPlay?.status !== 'passed')
    return { how: 'played', play };

  const failed = { error: play.error, log: await session.takeLog() };
  const again = await session.open(story, session.config.modes[0]);
  // What it logs up to here belongs to the first mode.
  await session.takeLog();
  const switched = again.status === 'passed' ? await session.switchTo(mode) : null;
  return switched ? { how: 'switched', play: switched, failed } : { how: 'not-shown', failed };
}
