import { NARROW_WIDTH } from '../../../workshop/config.ts';
import { PLAYER_FRAME, type Play, type Result } from './protocol.ts';

const [TICK_MS, LIMIT_SECONDS] = [250, 15];

/** Time in a hidden tab or on a busy thread does not count, since no play can go on in it. */
function inTime(work: Promise<Result>): Promise<Result> {
  return new Promise((resolve) => {
    let waited = 0;
    const timer = setInterval(() => {
      if (!document.hidden) waited += TICK_MS;
      if (waited < LIMIT_SECONDS * 1000) return;
      clearInterval(timer);
      resolve({ error: `It did not end within ${LIMIT_SECONDS} seconds.` });
    }, TICK_MS);
    void work
      .then(resolve, (error) => resolve({ error: `${error}` }))
      .then(() => clearInterval(timer));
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
  return {
    play: async (...story) => inTime((await ready)(...story)),
    close: () => frame.remove(),
  };
}
