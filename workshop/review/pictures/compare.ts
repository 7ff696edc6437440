import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';
import type { Size } from '../../contract/geometry.ts';
import { save } from '../../lib/files.ts';
import { hashOf } from '../../lib/hash.ts';
import { fileName } from '../../run/output/folder.ts';
import type { ComparedPicture, ImageFile, SavedPicture } from '../model/review.ts';
import { haveSameAnimations, twinOf, type Picture } from './picture.ts';
import { decode, differingBox, encode, resized, sizeAround } from './pixels.ts';
import { trimmedSize, trimmedStripSize } from './trim.ts';

export interface Output {
  folder: string;
  /** The fingerprint of the Storybook under review. */
  build(): string;
}

const ANIMATION_REMARK = 'An animated image has changed, after the first frame that is shown here.';

/** Whole pictures are compared, and only the sheet's are trimmed. */
function shownSize({ subject, window }: Picture, image: PNG): Size {
  if (subject.control) return trimmedStripSize(image);
  return window ? trimmedSize(image, window) : image;
}

function saveImage(folder: string, kind: string, picture: Picture, image: PNG): ImageFile {
  const { id, control } = picture.subject;
  const file = `${kind}/${fileName(id)}.png`;
  const png = encode(image);
  save(folder, file, png);
  // Stored verdicts know a control by its whole strip, and a page by what the sheet shows.
  const hash = hashOf((control ? picture.png : png).toString('base64'));
  return { file, width: image.width, height: image.height, hash };
}

/**
 * Where the pixels do not tell whether a picture has changed, they cannot tell whether it has done so
 * since its verdict either. That verdict holds for one build of the Storybook.
 */
function screenshotOf(picture: Picture, image: ImageFile, { build }: Output): SavedPicture {
  const { subject, outOfFrame, movingPart, isCutShort } = picture;
  return {
    ...subject,
    outOfFrame,
    movingParts: movingPart ? [movingPart] : [],
    image: movingPart || isCutShort ? { ...image, hash: hashOf(build()) } : image,
  };
}

function alone(picture: Picture, output: Output, kind = 'pictures'): SavedPicture {
  const image = decode(picture.png);
  const shown = resized(image, shownSize(picture, image));
  return screenshotOf(picture, saveImage(output.folder, kind, picture, shown), output);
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

function withSamePixels(now: Picture, before: Picture, output: Output): ComparedPicture {
  if (!haveSameAnimations(now, before)) {
    const outOfFrame = [ANIMATION_REMARK, ...now.outOfFrame];
    return { ...alone({ ...now, outOfFrame, isCutShort: true }, output), status: 'uncompared' };
  }
  return { ...alone(now, output), status: now.isCutShort ? 'uncompared' : 'unchanged' };
}

function comparePair(now: Picture, before: Picture, output: Output): ComparedPicture {
  if (!now.movingPart && now.png.equals(before.png)) return withSamePixels(now, before, output);
  const image = decode(now.png);
  const earlier = decode(before.png);
  const { pixels, marked } = difference(earlier, image);
  if (!now.movingPart && pixels === 0) return withSamePixels(now, before, output);

  const size = shownSize(now, image);
  const earlierSize = shownSize(before, earlier);
  const both = sizeAround(size, earlierSize);
  const isTrimmedAway = pixels > 0 && !differingBox(resized(earlier, both), resized(image, both));
  const saveShown = (kind: string, picture: Picture, whole: PNG, shown: Size): ImageFile =>
    saveImage(output.folder, kind, picture, isTrimmedAway ? whole : resized(whole, shown));
  return {
    ...screenshotOf(now, saveShown('pictures', now, image, size), output),
    status: now.movingPart ? 'unsteady' : 'changed',
    pixels,
    before: saveShown('base', before, earlier, earlierSize),
    difference: saveShown('differences', now, marked, both),
  };
}

/** Pairs one story's pictures with the base's, and saves them. With no base, each stands alone. */
export function compare(now: Picture[], base: Picture[] | null, output: Output): ComparedPicture[] {
  const compared = now.map((picture): ComparedPicture => {
    const before = twinOf(picture, base ?? []);
    if (before) return comparePair(picture, before, output);
    return { ...alone(picture, output), status: base ? 'added' : 'uncompared' };
  });
  const removed = (base ?? [])
    .filter((before) => !twinOf(before, now))
    .map((before): ComparedPicture => ({ ...alone(before, output, 'base'), status: 'removed' }));
  return [...compared, ...removed];
}
