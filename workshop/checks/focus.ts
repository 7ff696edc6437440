import { PNG } from 'pngjs';
import type { Box } from '../contract/geometry.ts';
import { DEFAULT_CONFIG, isForcedColors } from '../config.ts';
import { uniqueBy } from '../group-by.ts';
import type { FocusedLook } from '../page/focus-ring.ts';
import type { Item } from '../page/view.ts';
import type { Check, CheckContext, Raised } from './check.ts';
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

export function focusCheck({ session, report }: CheckContext): Check {
  /** A ring that is missing in one mode is not reported again in the others. */
  const faulty = new Set<number>();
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

  async function checkRings(): Promise<void> {
    const { items, focus } = await session.call('view');
    const stops = items.filter(
      (item) =>
        (item.isTabStop || (item.id === focus && MEMBERS.includes(item.role))) &&
        !item.isBehindModal &&
        !item.isAriaHidden &&
        item.tag !== 'iframe' &&
        !DIALOGS.includes(item.role),
    );
    const kinds = uniqueBy(stops, ({ kind }) => kind).filter(({ id }) => !faulty.has(id));
    if (kinds.length === 0) return;
    resting = undefined;
    await session.call('steady', []);
    await session.pressHarmlessKey();

    for (const item of kinds.slice(0, MOST_KINDS)) {
      const isForced = isForcedColors(session.mode);
      if (!(await session.call('isPresent', item.id))) await session.restore();
      let ring = await ringOf(item, stops, false);
      if (ring && faultOf(item, ring, isForced)) {
        // Before it is called a fault, it is reached by the real key and the whole window is searched.
        await session.restore();
        await session.call('addPageEnds');
        await session.call('steady', []);
        ring = (await ringOf(item, stops, true)) ?? ring;
        resting = undefined;
      }
      const fault = ring && faultOf(item, ring, isForced);
      if (!ring || !fault) continue;
      faulty.add(item.id);
      await session.focus(item.id);
      // A caret shows focus too. And a container that passes focus on is not where it rests.
      const isSure =
        !(FIELDS.includes(item.role) && ring.hasCaret && !ring.isTransparent) &&
        item.role !== 'menu';
      const { target } = item;
      await report({
        ...fault,
        target,
        box: ring.boxes[0],
        severity: isSure ? 'error' : 'note',
        steps: [`Tab to ${target}`],
        mode: session.mode.name,
      });
    }
    if (kinds.length > MOST_KINDS) {
      const message = `Focus rings were checked on the first ${MOST_KINDS} of its ${kinds.length} kinds of control.`;
      await report({ rule: 'not-checked', severity: 'note', message });
    }
  }

  /** The browser scrolls a control just into the window, which may be under a sticky header. */
  async function checkObscured(): Promise<void> {
    await session.restore();
    const { items, modal } = await session.call('view');
    if (modal !== null || !(await session.call('hasFixedContent'))) return;
    const presses = Math.min(items.filter(({ isTabStop }) => isTabStop).length, MOST_STOPS);
    for (const [key, from] of [
      ['Tab', 'before'],
      ['Shift+Tab', 'after'],
    ] as const) {
      await session.focus(from);
      for (let count = 1; count <= presses; count++) {
        await session.press(key);
        const hidden = await session.call('hiddenFocus');
        if (!hidden) continue;
        const message = `With focus, it is wholly hidden under ${hidden.cover}. Set scroll-padding on what scrolls, to that element's size.`;
        const steps = [`Start ${from} the story`, `${key} × ${count}`];
        return report({
          rule: 'focus-obscured',
          target: hidden.target,
          box: hidden.box,
          message,
          steps,
          severity: hidden.isPopup ? 'note' : 'error',
        });
      }
    }
  }

  return {
    async inEachMode({ isFirst, hasNewColors }) {
      if (hasNewColors) await checkRings();
      if (isFirst) await checkObscured();
    },
    async last() {
      const forced = DEFAULT_CONFIG.modes.find(isForcedColors);
      if (!forced || !session.browser.hasMedia || session.config.modes.some(isForcedColors)) return;
      await session.show({ ...session.config.modes[0], ...forced });
      await checkRings();
    },
  };
}
