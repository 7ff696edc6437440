// Takes one picture, and finds the parts of it that will not hold still.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Box } from '../../contract/geometry.ts';
import { hashOf } from '../../lib/hash.ts';
import type { Session } from '../../session/session.ts';
import { decode, differingSpots } from './pixels.ts';

/**
 * The pauses between shots. The longer are for what the page's clock does not drive, such as a GIF.
 */
const PAUSES_MS = { none: [], glance: [0], long: [130, 370, 600] };

export type Watch = keyof typeof PAUSES_MS;

export interface Shot {
  png: Buffer;
  /** In the picture's coordinates. */
  movingParts: Box[];
  /** A hash for each way in which it was seen. */
  looks: string[];
}

/** `earlier` is the same picture from another load of the story. */
export async function shoot(
  session: Session,
  box: Box,
  watch: Watch,
  earlier?: Shot,
): Promise<Shot> {
  const png = await session.screenshot(box);
  const others = earlier ? [earlier.png] : [];
  const isSuspect = earlier && (earlier.movingParts.length > 0 || !earlier.png.equals(png));
  for (const pause of PAUSES_MS[isSuspect ? 'long' : watch]) {
    await sleep(pause);
    others.push(await session.screenshot(box));
  }

  const differing = others.filter((other) => !other.equals(png));
  const looks = [...new Set([...(earlier?.looks ?? []), ...[png, ...differing].map(hashOf)])];
  const spots = differing.flatMap((other) => differingSpots(decode(png), decode(other)));
  if (spots.length === 0) return { png, movingParts: earlier?.movingParts ?? [], looks };
  const onPage = spots.map((spot) => ({ ...spot, x: spot.x + box.x, y: spot.y + box.y }));
  const parts = await session.call('movingParts', onPage);
  const movingParts = parts.map((part) => ({ ...part, x: part.x - box.x, y: part.y - box.y }));
  return { png, movingParts, looks };
}
