import type { Box } from '../contract/geometry.ts';
import { save } from '../lib/files.ts';
import { hashOf } from '../lib/hash.ts';
import type { Session } from '../session/session.ts';
import type { Picture } from './model/finding.ts';

const WIDE = { margin: 56, leastWidth: 420, most: { width: Infinity, height: Infinity } };
/** One corner of a large control shows its ring as well as all of it does. */
const CLOSE = { margin: 16, leastWidth: 0, most: { width: 100, height: 64 } };

/** Stores a picture, and gives its address. */
export type KeepPng = (png: Buffer) => string;

export const keepInline: KeepPng = (png) => `data:image/png;base64,${png.toString('base64')}`;

export function keepIn(folder: string): KeepPng {
  return (png) => {
    const file = `pictures/${hashOf(png)}.png`;
    save(folder, file, png);
    return file;
  };
}

/** Photographs what is around some boxes, as far as it is in the window: scrolling would change it. */
export async function takePicture(
  session: Session,
  marks: Box[],
  keep: KeepPng,
  framing?: 'close-up',
): Promise<Picture | undefined> {
  const [only, second] = marks;
  if (!only) return undefined;
  const { margin, leastWidth, most } = framing === 'close-up' ? CLOSE : WIDE;
  const window = await session.call('bringIntoView', second ? null : only);
  const rightmost = window.x + window.width - leastWidth;
  const left = Math.max(window.x, Math.min(rightmost, ...marks.map(({ x }) => x - margin)));
  const top = Math.max(window.y, Math.min(...marks.map(({ y }) => y)) - margin);
  const right = Math.max(
    left + leastWidth,
    ...marks.map(({ x, width }) => x + Math.min(width, most.width) + margin),
  );
  const bottom = Math.max(
    ...marks.map(({ y, height }) => y + Math.min(height, most.height) + margin),
  );
  const x = Math.floor(left);
  const y = Math.floor(top);
  const width = Math.floor(Math.min(right, window.x + window.width)) - x;
  // A story's tab stops go on below the window.
  const height =
    Math.floor(
      Math.min(bottom, second ? Math.min(window.pageHeight, 4000) : window.y + window.height),
    ) - y;
  const png =
    width > 0 && height > 0 ? await session.screenshot({ x, y, width, height }) : undefined;
  await session.call('scrollWindow', window.scrolledFrom);
  if (!png) return undefined;

  const onPicture = (mark: Box): Box => ({
    x: Math.round(mark.x - x),
    y: Math.round(mark.y - y),
    width: Math.round(mark.width),
    height: Math.round(mark.height),
  });
  return { file: keep(png), width, height, marks: marks.map(onPicture) };
}
