import { createHash } from 'node:crypto';
import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';
import type { Image, Picture, Roll, Shot, Size } from './model.ts';

export interface Comparison {
  pictures: Picture[];
  /** The bytes of each image, by its path in the review folder. */
  files: Map<string, Buffer>;
}

const decode = ({ png }: Shot): PNG => PNG.sync.read(Buffer.from(png, 'base64'));

/** Pictures of two sizes are laid on one transparent sheet, so the extra strip counts as changed. */
function padded(image: PNG, size: Size): Buffer {
  const sheet = new PNG(size);
  PNG.bitblt(image, sheet, 0, 0, image.width, image.height, 0, 0);
  return sheet.data;
}

function difference(before: Shot, after: Shot): { pixels: number; size: Size; png: string } {
  const [a, b] = [decode(before), decode(after)];
  const size = { width: Math.max(a.width, b.width), height: Math.max(a.height, b.height) };
  const marked = new PNG(size);
  // Both sides come from one browser on one machine, so there is no noise to allow for.
  const exactly = { threshold: 0, includeAA: true, alpha: 0.25 };
  const { width, height } = size;
  const pixels = pixelmatch(padded(a, size), padded(b, size), marked.data, width, height, exactly);
  const png = PNG.sync.write(marked, { filterType: 2, deflateLevel: 3 }).toString('base64');
  return { pixels, size, png };
}

/** Pairs the working tree's pictures with the base's. With no base, each stands alone. */
export function compare(now: Roll, base: Roll | null): Comparison {
  const files = new Map<string, Buffer>();
  const keep = (folder: string, { subject, size, png }: Shot): Image => {
    const file = `${folder}/${subject.id}.png`;
    files.set(file, Buffer.from(png, 'base64'));
    return { ...size, file, hash: createHash('sha256').update(png).digest('hex').slice(0, 16) };
  };

  const unpaired = new Map(base?.shots.map((shot) => [shot.subject.id, shot]));
  const pictures = now.shots.map((shot): Picture => {
    const { subject } = shot;
    const image = keep('pictures', shot);
    const before = unpaired.get(subject.id);
    unpaired.delete(subject.id);
    if (!before) return { ...subject, status: base ? 'added' : 'uncompared', image };

    const found = before.png === shot.png ? null : difference(before, shot);
    // A story that grew below the cut has changed, though no pixel of its picture has.
    if (!found?.pixels && before.size.cutFrom === shot.size.cutFrom) {
      return { ...subject, status: 'unchanged', image };
    }
    const { pixels, ...marked } = found ?? difference(before, shot);
    return {
      ...subject,
      status: 'changed',
      image,
      before: keep('base', before),
      difference: keep('differences', { subject, ...marked }),
      pixels,
    };
  });

  // A story that fails has no pictures, but it has not been removed.
  const failed = new Set(now.failures.map(({ storyId }) => storyId));
  for (const shot of unpaired.values()) {
    if (failed.has(shot.subject.storyId)) continue;
    pictures.push({ ...shot.subject, status: 'removed', image: keep('base', shot) });
  }
  return { pictures, files };
}
