import { PNG } from 'pngjs';
import type { Box } from '../contract/geometry.ts';
import { isForcedColors } from '../config.ts';
import { uniqueBy } from '../group-by.ts';
import type { FocusedLook } from '../page/focus-ring.ts';
import type { Item } from '../page/view.ts';
import {
  HOLDS,
  notChecked,
  type Attempt,
  type Check,
  type CheckContext,
  type Raised,
} from './check.ts';
import { ringContrast, type Pixels } from './ring-pixels.ts';
import { DIALOGS, FIELDS, MEMBERS } from '../contract/roles.ts';

/** How far outside its element a ring is looked for, before the whole window is. */
const MARGIN = 12;
const MOST_KINDS = 24;
const MOST_STOPS = 150;
const ENOUGH_CONTRAST = 3;

function around(boxes: Box[], window: Box): Box | null {
  const x = Math.floor(Math.max(window.x, Math.min(...boxes.map((box) => box.x)) - MARGIN));
  const y = Math.floor(Math.max(window.y, Math.min(...boxes.map((box) => box.y)) - MARGIN));
  const right = Math.max(...boxes.map((box) => box.x + box.width)) + MARGIN;
  const bottom = Math.max(...boxes.map((box) => box.y + box.height)) + MARGIN;
  const width = Math.floor(Math.min(right, window.x + window.width)) - x;
  const height = Math.floor(Math.min(bottom, window.y + window.height)) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : null;
}

const holds = (outer: Box, inner: Box): boolean =>
  inner.x >= outer.x &&
  inner.y >= outer.y &&
  inner.x + inner.width <= outer.x + outer.width &&
  inner.y + inner.height <= outer.y + outer.height;

interface Ring extends FocusedLook {
  contrast: number | null;
}

function faultOf(item: Item, ring: Ring, isForced: boolean): Omit<Raised, 'target'> | undefined {
  if (ring.contrast !== null) {
    if (ring.contrast >= ENOUGH_CONTRAST || isForced) return undefined;
    const ratio = Math.floor(ring.contrast * 10) / 10;
    const message = `Its focus indicator has a contrast of ${ratio}:1. Give it a :focus-visible outline of at least 3:1.`;
    return { rule: 'focus-ring-faint', message };
  }
  if (ring.isTransparent) {
    const message =
      'It has focus while its opacity is 0. Show it on :focus-visible, or draw the ring on what stands for it.';
    return { rule: 'focus-transparent', message };
  }
  if (ring.hasOutline) {
    const message =
      'It has an outline, but none of it is drawn. Leave room for it, or draw it inside with a negative outline-offset.';
    return { rule: 'focus-ring-clipped', message };
  }
  if (isForced) {
    const message =
      'Its focus indicator vanishes in forced colours, which drop shadows and backgrounds. Add `outline: 2px solid transparent` on :focus-visible.';
    return { rule: 'focus-ring-forced-colors', message };
  }
  const message = `${item.role === 'textbox' ? 'Only the caret' : 'Nothing'} shows that it has focus. Give it a :focus-visible outline.`;
  return { rule: 'focus-ring-missing', message };
}

async function checkRings({ session, mode, earlier, fails }: CheckContext): Promise<Attempt[]> {
  let resting: { key: string; pixels: Pixels } | undefined;

  async function shoot(box: Box): Promise<Pixels> {
    const { data, width, height } = PNG.sync.read(await session.screenshot(box), {
      checkCRC: false,
    });
    return { x: box.x, y: box.y, width, height, data };
  }

  /** Null if the item will not take focus, or will not give it up. */
  async function ringOf(item: Item, stops: Item[], byTab: boolean): Promise<Ring | null> {
    const other = stops.findLast(({ id }) => id !== item.id);
    await session.focus(item.id);
    if (byTab)
      for (const key of ['Shift+Tab', 'Tab'])
        await session.press(key).then(() => session.call('settle'));
    const look = await session.call('focusedLook');
    if (!look || (byTab && look.id !== item.id)) return null;
    const near = byTab ? look.window : around(look.boxes, look.window);
    const focused = near && (await shoot(near));

    // Most controls rest alike, so one picture of them with no focus serves for all.
    if (byTab || resting?.key !== look.key || (near && !holds(resting.pixels, near))) {
      await session.focus(null);
      // A dialog may take focus straight back.
      if (other && (await session.call('focusedLook'))?.id === look.id)
        await session.focus(other.id);
      if ((await session.call('focusedLook'))?.id === look.id) return null;
      await session.call('scrollWindow', look.window);
      const all = byTab
        ? null
        : around([...look.boxes, ...stops.map(({ box }) => box)], look.window);
      resting = { key: look.key, pixels: await shoot(all ?? look.window) };
    }
    const [{ width, height } = item.box] = look.boxes;
    const enough = Math.max(8, Math.min(Math.round(width), Math.round(height), 24));
    return { ...look, contrast: focused && ringContrast(resting.pixels, focused, enough) };
  }

  async function checkRing(item: Item, stops: Item[]): Promise<Attempt> {
    const { id, target } = item;
    // A ring that is missing in one mode is not reported again in the others.
    const place = await session.call('placeOf', id);
    const repeated = earlier.find(
      (each) =>
        each.check === 'focus' &&
        each.rule !== 'focus-obscured' &&
        each.place === place &&
        each.target === target,
    );
    if (repeated) return { result: 'fails', finding: repeated };

    const isForced = isForcedColors(mode);
    if (!(await session.call('isPresent', id))) {
      await session.restore();
      await session.call('steady', []);
    }
    let ring = await ringOf(item, stops, false);
    if (!ring) {
      const reason =
        'It would not take focus, or not give it up, so its focus ring could not be measured.';
      return notChecked(reason, { target });
    }
    if (faultOf(item, ring, isForced)) {
      // Before it is called a fault, it is reached by the real key and the whole window is searched.
      await session.restore();
      await session.call('addPageEnds');
      await session.call('steady', []);
      ring = (await ringOf(item, stops, true)) ?? ring;
      resting = undefined;
    }
    const fault = faultOf(item, ring, isForced);
    if (!fault) return HOLDS;
    await session.focus(id);
    // A caret shows focus too. And a container that passes focus on is not where it rests.
    const isSure =
      !(FIELDS.includes(item.role) && ring.hasCaret && !ring.isTransparent) && item.role !== 'menu';
    const severity = isSure ? 'error' : 'note';
    return fails({
      ...fault,
      id,
      target,
      box: ring.boxes[0],
      severity,
      steps: [`Tab to ${target}`],
    });
  }

  const { items, focus } = await session.call('view');
  const stops = items.filter(
    (item) =>
      (item.isTabStop || (item.id === focus && MEMBERS.includes(item.role))) &&
      !item.isBehindModal &&
      !item.isAriaHidden &&
      item.tag !== 'iframe' &&
      !DIALOGS.includes(item.role),
  );
  const kinds = uniqueBy(stops, ({ kind }) => kind);
  if (kinds.length === 0) return [];
  await session.call('steady', []);
  await session.pressHarmlessKey();

  const attempts: Attempt[] = [];
  for (const item of kinds.slice(0, MOST_KINDS)) attempts.push(await checkRing(item, stops));
  if (kinds.length > MOST_KINDS) {
    const reason = `Focus rings were checked on the first ${MOST_KINDS} of its ${kinds.length} kinds of control.`;
    attempts.push(notChecked(reason));
  }
  return attempts;
}

/** The browser scrolls a control just into the window, which may be under a sticky header. */
async function checkObscured({ session, fails }: CheckContext): Promise<Attempt[]> {
  const rule = 'focus-obscured';
  await session.restore();
  const { items, modal } = await session.call('view');
  const stops = items.filter(({ isTabStop }) => isTabStop).length;
  if (stops === 0 || modal !== null || !(await session.call('hasFixedContent'))) return [];
  for (const [key, from] of [
    ['Tab', 'before'],
    ['Shift+Tab', 'after'],
  ] as const) {
    await session.focus(from);
    for (let count = 1; count <= Math.min(stops, MOST_STOPS); count++) {
      await session.press(key);
      const hidden = await session.call('hiddenFocus');
      if (!hidden) continue;
      const { cover, isPopup, ...spot } = hidden;
      const message = `With focus, it is wholly hidden under ${cover}. Set scroll-padding on what scrolls, to that element's size.`;
      const steps = [`Start ${from} the story`, `${key} × ${count}`];
      return [await fails({ rule, ...spot, message, steps, severity: isPopup ? 'note' : 'error' })];
    }
  }
  if (stops <= MOST_STOPS) return [HOLDS];
  const reason = `Only ${MOST_STOPS} of its ${stops} tab stops, from each end, were tried for being hidden under something fixed.`;
  return [HOLDS, notChecked(reason, { rule })];
}

export const checkFocus: Check = async (context) => [
  ...(await checkRings(context)),
  ...(context.isFirstMode ? await checkObscured(context) : []),
];
