import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';
import type { Size } from '../contract/geometry.ts';
import { fileName, hashOf } from '../report/output.ts';
import { save } from '../files.ts';
import type { Capture } from './capture.ts';
import { UNSTEADY, type ComparedScreenshot, type ImageFile } from './model.ts';
import { encode } from './trim.ts';

/** Pictures of two sizes are laid on one transparent sheet, so the extra strip counts as changed. */
function padded(image: PNG, size: Size): Buffer {
  const sheet = new PNG(size);
  PNG.bitblt(image, sheet, 0, 0, image.width, image.height, 0, 0);
  return sheet.data;
}

function difference(before: Buffer, after: Buffer): Size & { pixels: number; png: Buffer } {
  const [a, b] = [PNG.sync.read(before), PNG.sync.read(after)];
  const size = { width: Math.max(a.width, b.width), height: Math.max(a.height, b.height) };
  const marked = new PNG(size);
  // Both sides come from one browser on one machine, so there is no noise to allow for.
  const exactly = { threshold: 0, includeAA: true, alpha: 0.25 };
  const { width, height } = size;
  const pixels = pixelmatch(padded(a, size), padded(b, size), marked.data, width, height, exactly);
  return { ...size, pixels, png: encode(marked) };
}

/** Pairs one story's pictures with the base's, and saves them. With no base, each stands alone. */
export function compare(
  now: Capture[],
  base: Capture[] | null,
  folder: string,
): ComparedScreenshot[] {
  const keep = (
    kind: string,
    id: string,
    { png, width, height }: Size & { png: Buffer },
  ): ImageFile => {
    const file = `${kind}/${fileName(id)}.png`;
    save(folder, file, png);
    return { file, width, height, hash: hashOf(png.toString('base64')) };
  };

  const pictures = now.map(({ png, width, height, isUnsteady, ...subject }): ComparedScreenshot => {
    const image = keep('pictures', subject.id, { png, width, height });
    const before = base?.find(({ id }) => id === subject.id);
    // Its pixels say nothing, so a verdict on it must not lapse with them.
    const shown = { ...subject, image: isUnsteady ? { ...image, hash: UNSTEADY } : image };
    if (base && !before) return { ...shown, status: 'added' };
    if (isUnsteady) return { ...shown, status: 'unsteady' };
    if (!before) return { ...shown, status: 'uncompared' };

    const found = before.png.equals(png) ? null : difference(before.png, png);
    if (!found?.pixels) return { ...shown, status: 'unchanged' };
    return {
      ...shown,
      status: 'changed',
      before: keep('base', subject.id, before),
      difference: keep('differences', subject.id, found),
      pixels: found.pixels,
    };
  });

  const removed = (base ?? [])
    .filter((before) => !now.some(({ id }) => id === before.id))
    .map(({ png, width, height, isUnsteady, ...subject }): ComparedScreenshot => {
      const image = keep('base', subject.id, { png, width, height });
      return {
        ...subject,
        status: 'removed',
        image: isUnsteady ? { ...image, hash: UNSTEADY } : image,
      };
    });
  return [...pictures, ...removed];
}
