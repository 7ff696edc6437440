/** Draws a copy of a story, which no longer responds to anything, in the given element. */
export type Still = (holder: HTMLElement, direction: string) => void;

const everything = (root: Element): Element[] => [root, ...root.querySelectorAll('*')];

/** A clone keeps what was typed, but not what was chosen in a select or how far a list scrolled. */
export function takeStill(canvas: HTMLElement): Still {
  const master = document.importNode(canvas, true);
  const unseen = everything(canvas).map((element) => ({
    scrollTop: element.scrollTop,
    selectedIndex: 'selectedIndex' in element ? Number(element.selectedIndex) : -1,
  }));

  return (holder, direction) => {
    const copy = document.importNode(master, true);
    copy.dir = direction;
    // The live example on the page may use the same ids.
    for (const element of everything(copy)) element.removeAttribute('id');
    holder.replaceChildren(copy);
    everything(copy).forEach((element, index) => {
      const { scrollTop = 0, selectedIndex = -1 } = unseen[index] ?? {};
      if (element instanceof HTMLSelectElement) element.selectedIndex = selectedIndex;
      if (scrollTop > 0) element.scrollTop = scrollTop;
    });
  };
}
