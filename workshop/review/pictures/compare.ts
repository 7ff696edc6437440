import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';
import type { Size } from '../../contract/geometry.ts';
import { save } from '../../lib/files.ts';
import { hashOf } from '../../lib/hash.ts';
import { fileName } from '../../run/output/folder.ts';
import type { ComparedPicture, ImageFile, SavedPicture } from '../model/review.ts';
import { twinOf, unshownChanges, type Picture } from './picture.ts';
import { decode, differingBox, encode, resized, sizeAround } from './pixels.ts';
import { trimmedSize, trimmedStripSize } from './trim.ts';

/** What a story is made from. */
export interface Sources {
  /** It is proved that they are the base's too. */
  areAsInBase: boolean;
  fingerprint: string;
}

interface Output {
  folder: string;
  /** It takes time, so it is asked only where the pixels cannot tell. */
  sources(): Promise<Sources>;
}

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

function savedAs({ subject, outOfFrame, movingPart }: Picture, image: ImageFile): SavedPicture {
  return { ...subject, outOfFrame, movingParts: movingPart ? [movingPart] : [], image };
}

function alone(picture: Picture, folder: string, kind = 'pictures'): SavedPicture {
  const image = decode(picture.png);
  const shown = resized(image, shownSize(picture, image));
  return savedAs(picture, saveImage(folder, kind, picture, shown));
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

function comparePair(now: Picture, before: Picture, folder: string): ComparedPicture {
  const unchanged = (): ComparedPicture => ({ ...alone(now, folder), status: 'unchanged' });
  if (!now.movingPart && now.png.equals(before.png)) return unchanged();
  const image = decode(now.png);
  const earlier = decode(before.png);
  const { pixels, marked } = difference(earlier, image);
  if (!now.movingPart && pixels === 0) return unchanged();

  const size = shownSize(now, image);
  const earlierSize = shownSize(before, earlier);
  const both = sizeAround(size, earlierSize);
  const isTrimmedAway = pixels > 0 && !differingBox(resized(earlier, both), resized(image, both));
  const saveShown = (kind: string, picture: Picture, whole: PNG, shown: Size): ImageFile =>
    saveImage(folder, kind, picture, isTrimmedAway ? whole : resized(whole, shown));
  return {
    ...savedAs(now, saveShown('pictures', now, image, size)),
    status: now.movingPart ? 'unsteady' : 'changed',
    pixels,
    before: saveShown('base', before, earlier, earlierSize),
    difference: saveShown('differences', now, marked, both),
  };
}

/**
 * Where the pixels do not tell whether a picture has changed, only the story's sources can. So it
 * needs a verdict unless they are the base's, and that verdict holds for as long as they stay.
 */
function bySources(picture: ComparedPicture, sources: Sources): ComparedPicture {
  const isUnchanged = picture.status === 'unchanged';
  if (isUnchanged && sources.areAsInBase) return picture;
  const pixels = picture.movingParts.length > 0 ? '' : picture.image.hash;
  const image = { ...picture.image, hash: hashOf(pixels + sources.fingerprint) };
  return isUnchanged ? { ...picture, image, status: 'uncompared' } : { ...picture, image };
}

/** Pairs one story's pictures with the base's, and saves them. With no base, each stands alone. */
export async function compare(
  now: Picture[],
  base: Picture[] | null,
  { folder, sources }: Output,
): Promise<ComparedPicture[]> {
  const compared: ComparedPicture[] = [];
  for (const picture of now) {
    const before = twinOf(picture, base ?? []);
    const unshown = before ? unshownChanges(picture, before) : [];
    const remarked = { ...picture, outOfFrame: [...new Set([...unshown, ...picture.outOfFrame])] };
    const byPixels: ComparedPicture = before
      ? comparePair(remarked, before, folder)
      : { ...alone(picture, folder), status: base ? 'added' : 'uncompared' };
    const isInDoubt = picture.isCutShort || picture.movingPart || unshown.length > 0;
    compared.push(isInDoubt ? bySources(byPixels, await sources()) : byPixels);
  }
  const removed = (base ?? [])
    .filter((before) => !twinOf(before, now))
    .map((before): ComparedPicture => ({ ...alone(before, folder, 'base'), status: 'removed' }));
  return [...compared, ...removed];
}
