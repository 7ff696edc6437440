import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';
import { overlap, type Box, type Size } from '../../contract/geometry.ts';
import { save } from '../../lib/files.ts';
import { hashOf } from '../../lib/hash.ts';
import { fileName } from '../../run/output/folder.ts';
import type { ComparedScreenshot, ImageFile, Screenshot } from '../model/review.ts';
import type { Capture } from './capture.ts';
import { decode, differingSpots, encode, isBlank, resized, sizeAround, without } from './pixels.ts';
import { trimmedSize } from './trim.ts';

type Picture = Size & { png: Buffer };

const pictureOf = (image: PNG): Picture => ({
  width: image.width,
  height: image.height,
  png: encode(image),
});

/** A capture as the sheet shows it. Only whole pages are compared. */
function trimmed({ png, window }: Capture, image: PNG): Picture {
  if (window) return pictureOf(resized(image, trimmedSize(image, window)));
  return { width: image.width, height: image.height, png };
}

function keep(
  folder: string,
  kind: string,
  id: string,
  { png, width, height }: Picture,
): ImageFile {
  const file = `${kind}/${fileName(id)}.png`;
  save(folder, file, png);
  return { file, width, height, hash: hashOf(png.toString('base64')) };
}

function saved(
  folder: string,
  kind: string,
  capture: Capture,
  image: PNG,
  isWhole = false,
): ImageFile {
  const { subject, movingParts } = capture;
  const file = keep(folder, kind, subject.id, isWhole ? pictureOf(image) : trimmed(capture, image));
  if (movingParts.length === 0) return file;
  // A verdict must outlast what moves, and no other change.
  return { ...file, hash: hashOf(encode(without(image, movingParts))) };
}

/** A part that moves on one side alone is a change, unless it was once just as on the other. */
function partsLeftOut(now: Capture, before: Capture): Box[] {
  if (now.looks.some((look) => before.looks.includes(look)))
    return [...now.movingParts, ...before.movingParts];
  const shared = (own: Box[], others: Box[]): Box[] =>
    own.filter((part) => others.some((other) => overlap(part, other)));
  return [
    ...shared(now.movingParts, before.movingParts),
    ...shared(before.movingParts, now.movingParts),
  ];
}

/** Pictures of two sizes are laid on one transparent sheet, so the extra strip counts as changed. */
function difference(before: PNG, after: PNG): { pixels: number; marked: PNG } {
  const size = sizeAround(before, after);
  const marked = new PNG(size);
  // Both sides come from one browser on one machine, so there is no noise to allow for.
  const exactly = { threshold: 0, includeAA: true, alpha: 0.25 };
  const a = resized(before, size).data;
  const b = resized(after, size).data;
  const pixels = pixelmatch(a, b, marked.data, size.width, size.height, exactly);
  return { pixels, marked };
}

function alone(capture: Capture, folder: string, kind = 'pictures'): Screenshot {
  const { subject, outOfFrame, movingParts, png } = capture;
  return { ...subject, outOfFrame, movingParts, image: saved(folder, kind, capture, decode(png)) };
}

function comparePair(now: Capture, before: Capture, folder: string): ComparedScreenshot {
  const leftOut = partsLeftOut(now, before);
  if (leftOut.length === 0 && now.png.equals(before.png))
    return { ...alone(now, folder), status: 'unchanged' };

  const image = decode(now.png);
  const earlier = decode(before.png);
  const rest = without(image, leftOut);
  const earlierRest = without(earlier, leftOut);
  const { pixels, marked } = difference(earlierRest, rest);
  if (pixels === 0 && leftOut.length === 0) return { ...alone(now, folder), status: 'unchanged' };
  if (pixels === 0) {
    const isCompared = !isBlank(rest);
    return { ...alone(now, folder), movingParts: leftOut, status: 'unsteady', isCompared };
  }

  const sizeOf = ({ window }: Capture, whole: PNG): Size =>
    window ? trimmedSize(whole, window) : whole;
  const shown = sizeAround(sizeOf(now, image), sizeOf(before, earlier));
  const isCutOff = !differingSpots(earlierRest, rest).some(
    ({ x, y }) => x < shown.width && y < shown.height,
  );
  const { subject, outOfFrame } = now;
  return {
    ...subject,
    outOfFrame,
    movingParts: leftOut,
    status: 'changed',
    pixels,
    image: saved(folder, 'pictures', now, image, isCutOff),
    before: saved(folder, 'base', before, earlier, isCutOff),
    difference: keep(
      folder,
      'differences',
      subject.id,
      pictureOf(isCutOff ? marked : resized(marked, shown)),
    ),
  };
}

/** Pairs one story's pictures with the base's, and saves them. With no base, each stands alone. */
export function compare(
  now: Capture[],
  base: Capture[] | null,
  folder: string,
): ComparedScreenshot[] {
  const pictures = now.map((capture): ComparedScreenshot => {
    const before = base?.find(({ subject }) => subject.id === capture.subject.id);
    if (before) return comparePair(capture, before, folder);
    if (base) return { ...alone(capture, folder), status: 'added' };
    return capture.movingParts.length > 0
      ? { ...alone(capture, folder), status: 'unsteady', isCompared: false }
      : { ...alone(capture, folder), status: 'uncompared' };
  });
  const removed = (base ?? [])
    .filter((before) => !now.some(({ subject }) => subject.id === before.subject.id))
    .map((before): ComparedScreenshot => ({ ...alone(before, folder, 'base'), status: 'removed' }));
  return [...pictures, ...removed];
}
