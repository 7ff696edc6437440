/** How near an edge a drag starts to scroll. */
const EDGE_PX = 40;
/** At the very edge. Beyond it, scrolling is up to three times as fast. */
const PX_PER_MS = 0.6;
/** A frame that came late must not throw the rows far. */
const LONGEST_FRAME_MS = 50;

function scrollerOf(list: Element): Element | undefined {
  const { body } = list.ownerDocument;
  for (let each: Element | null = list; each && each !== body; each = each.parentElement) {
    const scrolls = /auto|scroll/.test(getComputedStyle(each).overflowY);
    if (scrolls && each.scrollHeight > each.clientHeight) return each;
  }
  return undefined;
}

/** Scrolls the list, or what it is in, for one frame of a drag that is near the top or bottom. */
export function scrollAtEdges(list: Element, x: number, y: number, ms: number): void {
  const { left, right } = list.getBoundingClientRect();
  const page = list.ownerDocument.defaultView ?? window;
  if (x < left || x > right) return;
  const scroller = scrollerOf(list);
  const { top = 0, bottom = Infinity } = scroller?.getBoundingClientRect() ?? {};
  const above = Math.max(0, Math.max(top, 0) + EDGE_PX - y);
  const below = Math.max(0, y - Math.min(bottom, page.innerHeight) + EDGE_PX);
  const depth = Math.max(-3, Math.min(3, (below - above) / EDGE_PX));
  const step = depth * PX_PER_MS * Math.min(ms, LONGEST_FRAME_MS);
  if (step !== 0) (scroller ?? page).scrollBy({ top: step, behavior: 'instant' });
}
