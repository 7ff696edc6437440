/** Draws a copy of a story, which no longer responds to anything, in the given element. */
export type Still = (holder: HTMLElement, direction: string) => void;

/** These would tie a copy to the live example on the page, which may use the same ids. */
const REFERENCES = ['id', 'for', 'name'];

const everything = (root: Element): Element[] => [root, ...root.querySelectorAll('*')];

/** A clone keeps what was typed, but not what was chosen in a select or how far a list scrolled. */
export function takeStill(canvas: HTMLElement): Still {
  const master = document.importNode(canvas, true);
  for (const element of everything(master)) {
    for (const name of REFERENCES) element.removeAttribute(name);
  }
  const unseen = everything(canvas).map((element) => ({
    scrollTop: element.scrollTop,
    selectedIndex: 'selectedIndex' in element ? Number(element.selectedIndex) : -1,
  }));

  return (holder, direction) => {
    const copy = document.importNode(master, true);
    copy.dir = direction;
    holder.replaceChildren(copy);
    everything(copy).forEach((element, index) => {
      const { scrollTop = 0, selectedIndex = -1 } = unseen[index] ?? {};
      if (element instanceof HTMLSelectElement) element.selectedIndex = selectedIndex;
      if (scrollTop > 0) element.scrollTop = scrollTop;
    });
  };
}
