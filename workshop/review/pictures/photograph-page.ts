// All that a ready story draws: its page, and what the panes in it show only when they are scrolled.
import { MOST_PIXELS, MOST_SCREENS } from '../../contract/limits.ts';
import type { Screens } from '../../page/panes.ts';
import type { Session } from '../../session/session.ts';
import type { Picture, Subject } from './picture.ts';
import { decode, encode, stacked } from './pixels.ts';

/** Lets the page draw what waits to be scrolled to. Gives the requests that this leaves open. */
export async function scrollThrough(session: Session): Promise<string[]> {
  const mostSteps = await session.call('beginScrolling');
  if (mostSteps === 0) return [];
  for (let step = 0; step < mostSteps && (await session.call('scrollOn')); step++)
    await session.waitUntilReady();
  await session.call('scrollToTop');
  return session.waitUntilReady();
}

export async function holdStill(session: Session, masks: string[]): Promise<void> {
  await session.call('steady', masks);
  await session.call('endSvgAnimations');
}

function partOf(page: Subject, part: string): Subject {
  const id = `${page.id}.${part.replace(' ', '-')}`;
  return { ...page, id, part, caption: `${page.caption}: ${part}` };
}

/** A page that is too large for one picture goes on in others. */
export async function photographPage(
  session: Session,
  subject: Subject,
  remarks: string[],
): Promise<Picture[]> {
  const { width, height, window, outOfFrame, isCutShort } = await session.call('extent');
  const tallest = Math.floor(MOST_PIXELS / width);
  const from = (y: number): Promise<Buffer> =>
    session.screenshot({ x: 0, y, width, height: Math.min(tallest, height - y) });
  const pictures: Picture[] = [
    {
      subject,
      png: await from(0),
      window,
      outOfFrame: [...outOfFrame, ...remarks],
      isCutShort,
      animatedImages: await session.call('animatedImages'),
    },
  ];
  for (let y = tallest; y < height; y += tallest) {
    const part = partOf(subject, `part ${pictures.length + 1}`);
    pictures.push({ subject: part, png: await from(y), outOfFrame: [] });
  }
  return pictures;
}

/** `cover` is as the page gave it last, or `ends` if the pane went away or would not stop growing. */
async function scrollThroughPane(
  session: Session,
  id: number,
): Promise<{ pngs: Buffer[]; cover: Screens['cover'] }> {
  const shown = new Set<string>();
  const pngs: Buffer[] = [];
  // A pane may grow as it is scrolled, so it is measured until it has no screen that is new.
  while (shown.size <= MOST_SCREENS) {
    const measured = await session.call('screensOf', id);
    if (!measured) break;
    const screens = measured.screens.filter((screen) => !shown.has(JSON.stringify(screen)));
    for (const screen of screens) {
      shown.add(JSON.stringify(screen));
      await session.call('showScreen', id, screen);
      await session.waitUntilReady();
      // What it has drawn meanwhile may have moved it.
      const box = await session.call('showScreen', id, screen);
      if (box) pngs.push(await session.screenshot(box));
    }
    if (screens.length === 0 || measured.cover !== 'all') return { pngs, cover: measured.cover };
  }
  return { pngs, cover: 'ends' };
}

const PANE_REMARKS = {
  all: null,
  drawn: 'is too long to scroll through, and the rows that it has not drawn are not shown.',
  ends: 'could not be scrolled through, so not all of it is shown.',
};

/** One picture for each pane, with its screens one below another. */
export async function photographPanes(
  session: Session,
  subject: Subject,
  masks: string[],
): Promise<Picture[]> {
  const pictures: Picture[] = [];
  for (const [at, { id, name }] of (await session.call('panes')).entries()) {
    // Scrolling the last pane may have closed this one.
    await session.reset();
    if (!(await session.call('isPresent', id))) await scrollThrough(session);
    await holdStill(session, masks);
    session.markChanged();
    const { pngs, cover } = await scrollThroughPane(session, id);
    // No scrolling brings it into the window, as with a drawer that is closed.
    if (pngs.length === 0 && cover !== 'ends') continue;
    const remark = PANE_REMARKS[cover];
    pictures.push({
      subject: partOf(subject, `pane ${at + 1}`),
      png: encode(stacked(pngs.map(decode))),
      outOfFrame: remark ? [`${name} ${remark}`] : [],
      isCutShort: cover === 'ends',
    });
  }
  return pictures;
}
