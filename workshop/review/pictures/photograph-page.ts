// All that a ready story draws: its page, and what the panes in it show only when they are scrolled.
import { MOST_PIXELS, MOST_SCREENS } from '../../contract/limits.ts';
import type { Session } from '../../session/session.ts';
import type { Picture, Subject } from './picture.ts';
import { decode, encode, stacked } from './pixels.ts';

interface Scrolled {
  /** The requests that the scrolling has left open. */
  stillLoading: string[];
  /** False if the page grew faster than it was scrolled. */
  hasEnded: boolean;
}

/** Lets the page draw what waits to be scrolled to. */
export async function scrollThrough(session: Session): Promise<Scrolled> {
  let stepsLeft = await session.call('beginScrolling');
  if (stepsLeft === 0) return { stillLoading: [], hasEnded: true };
  for (; stepsLeft > 0 && (await session.call('scrollOn')); stepsLeft--)
    await session.waitUntilReady();
  await session.call('scrollToTop');
  return { stillLoading: await session.waitUntilReady(), hasEnded: stepsLeft > 0 };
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
  { remarks, hasEnded }: { remarks: string[]; hasEnded: boolean },
): Promise<Picture[]> {
  const { width, height, window, outOfFrame, isCutShort } = await session.call('extent');
  const unscrolled = (await session.call('unscrollableFrames')).map(
    (name) => `${name} may hold more, which could not be scrolled to.`,
  );
  if (await session.call('hasClearedFoot'))
    unscrolled.push('The page draws some of its content only while that is scrolled to.');
  // A page that is too tall has a remark of its own, unless it is masked.
  if (!hasEnded && height < MOST_SCREENS * window.height)
    unscrolled.push('The page goes on growing as it is scrolled.');
  const tallest = Math.floor(MOST_PIXELS / width);
  const from = (y: number): Promise<Buffer> =>
    session.screenshot({ x: 0, y, width, height: Math.min(tallest, height - y) });
  const pictures: Picture[] = [
    {
      subject,
      png: await from(0),
      window,
      outOfFrame: [...unscrolled, ...outOfFrame, ...remarks],
      isCutShort: isCutShort || unscrolled.length > 0,
      animations: await session.call('animationHashes'),
    },
  ];
  for (let y = tallest; y < height; y += tallest) {
    const part = partOf(subject, `part ${pictures.length + 1}`);
    pictures.push({ subject: part, png: await from(y), outOfFrame: [] });
  }
  return pictures;
}

/** It is not whole if the pane is too long, went away or would not stop growing. */
async function scrollThroughPane(
  session: Session,
  id: number,
): Promise<{ pngs: Buffer[]; isWhole: boolean }> {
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
    if (screens.length === 0 || !measured.isWhole) return { pngs, isWhole: measured.isWhole };
  }
  return { pngs, isWhole: false };
}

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
    const { pngs, isWhole } = await scrollThroughPane(session, id);
    // No scrolling brings it into the window, as with a drawer that is closed.
    if (pngs.length === 0 && isWhole) continue;
    pictures.push({
      subject: partOf(subject, `pane ${at + 1}`),
      png: encode(stacked(pngs.map(decode))),
      outOfFrame: isWhole
        ? []
        : [`${name} could not be scrolled through, so not all of it is shown.`],
      isCutShort: !isWhole,
    });
  }
  return pictures;
}
