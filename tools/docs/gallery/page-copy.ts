import { STORYBOOK_CHROME } from '../../../workshop/page/dom.ts';

/** A copy of a story's page, which no longer responds to anything. */
export interface PageCopy {
  page: HTMLElement;
  /** What a clone forgets, for each element in turn. It keeps what was typed. */
  forgotten: { scrollTop: number; scrollLeft: number; selectedIndex: number }[];
}

/** These would tie a copy to the live example on the page, which may use the same ids. */
const REFERENCES = ['id', 'for', 'name', 'autofocus'];
const TOP_LAYER = ':modal, :popover-open';

const everything = (root: Element): Element[] => [...root.querySelectorAll('*')];

/** A copy is in no top layer, so it is given the place and the backdrop that it had there. */
function pin(original: Element, copy: HTMLElement): void {
  const { left, top, width, height } = original.getBoundingClientRect();
  const { display, boxShadow } = getComputedStyle(original);
  const backdrop = `0 0 0 100vmax ${getComputedStyle(original, '::backdrop').backgroundColor}`;
  Object.assign(copy.style, {
    display,
    position: 'fixed',
    zIndex: 2 ** 31 - 1,
    inset: `${top + scrollY}px auto auto ${left + scrollX}px`,
    boxSizing: 'border-box',
    width: `${width}px`,
    height: `${height}px`,
    margin: 0,
    transform: 'none',
    translate: 'none',
    boxShadow: boxShadow === 'none' ? backdrop : `${boxShadow}, ${backdrop}`,
  });
}

/** The lowest edge of what floats above the page, which gives a tile no height by itself. */
function floatingBottom(elements: Element[]): number {
  const floats = (each: Element): boolean =>
    each.matches(TOP_LAYER) ||
    getComputedStyle(each).position === 'fixed' ||
    (each instanceof HTMLElement &&
      each.offsetParent === document.body &&
      getComputedStyle(each).position === 'absolute');
  return Math.max(
    0,
    ...elements.filter(floats).map((each) => each.getBoundingClientRect().bottom + scrollY),
  );
}

/** Copies the whole body, since a portal is part of its story. */
export function copyPage(): PageCopy {
  const parts = [...document.body.children].filter(
    (each) => !each.matches(`script, ${STORYBOOK_CHROME}`),
  );
  const originals = parts.flatMap((part) => [part, ...everything(part)]);
  const page = document.createElement('div');
  page.append(...parts.map((part) => part.cloneNode(true)));
  page.style.minBlockSize = `calc(${floatingBottom(originals)}px + 1rem)`;
  everything(page).forEach((copy, index) => {
    for (const name of REFERENCES) copy.removeAttribute(name);
    const original = originals[index];
    if (original?.matches(TOP_LAYER) && copy instanceof HTMLElement) pin(original, copy);
  });
  const forgotten = originals.map((each) => ({
    scrollTop: each.scrollTop,
    scrollLeft: each.scrollLeft,
    selectedIndex: each instanceof HTMLSelectElement ? each.selectedIndex : -1,
  }));
  // The docs page shows it after this frame has gone.
  return { page: (frameElement?.ownerDocument ?? document).importNode(page, true), forgotten };
}

export function drawCopy({ page, forgotten }: PageCopy, holder: HTMLElement): void {
  holder.replaceChildren(page);
  everything(page).forEach((element, index) => {
    const { scrollTop = 0, scrollLeft = 0, selectedIndex = -1 } = forgotten[index] ?? {};
    if (element instanceof HTMLSelectElement) element.selectedIndex = selectedIndex;
    if (scrollTop || scrollLeft) element.scrollTo(scrollLeft, scrollTop);
  });
}
