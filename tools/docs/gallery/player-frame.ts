import { NARROW_WIDTH } from '../../../workshop/contract/config.ts';
import { PLAYER_FRAME, type Play, type Result } from './protocol.ts';

const TICK_MS = 250;
const PLAY_LIMIT_SECONDS = 15;
/** A dev server may first have to compile the whole preview. */
const LOAD_LIMIT_SECONDS = 60;

/** Null if it is late. Time in a hidden tab or on a busy thread does not count, since no play can go on in it. */
function inTime<Value>(work: Promise<Value>, seconds: number): Promise<Value | null> {
  return new Promise((resolve, reject) => {
    let waited = 0;
    const timer = setInterval(() => {
      if (!document.hidden) waited += TICK_MS;
      if (waited < seconds * 1000) return;
      clearInterval(timer);
      resolve(null);
    }, TICK_MS);
    void work.then(resolve, reject).then(() => clearInterval(timer));
  });
}

export interface PlayerFrame {
  play: Play;
  close(): void;
}

/** One unseen preview that plays stories in turn, in place of a Storybook in every tile. */
export function openPlayerFrame(width: number): PlayerFrame {
  const frame = Object.assign(document.createElement('iframe'), {
    name: PLAYER_FRAME,
    src: 'iframe.html?instrument=false',
    title: 'Plays the stories for this page',
    inert: true,
    width: Math.max(width, NARROW_WIDTH),
    height: 480,
  });
  frame.style.cssText = 'position: fixed; inset: 0; border: 0; opacity: 0';
  const ready = new Promise<Play>((resolve) => {
    frame.addEventListener(PLAYER_FRAME, (event) => resolve(Reflect.get(event, 'detail')));
  });
  document.body.append(frame);
  const loaded = inTime(ready, LOAD_LIMIT_SECONDS);
  return {
    async play(...story) {
      const play = await loaded;
      if (!play)
        return { notPlayed: 'The frame that plays the stories did not load. Reload the page.' };
      const playing = play(...story).catch((error): Result => ({ error: `${error}` }));
      const result = await inTime(playing, PLAY_LIMIT_SECONDS);
      return result ?? { error: `It did not end within ${PLAY_LIMIT_SECONDS} seconds.` };
    },
    close: () => frame.remove(),
  };
}
