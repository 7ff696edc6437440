// A finding's selector is CSS, with ` >>> ` where it goes into an element's shadow root.
export const INTO_SHADOW = ' >>> ';

/** The selector of a finding that is about a story or a plain page as a whole. */
export const wholeSelector = (isPlainPage: boolean): string =>
  isPlainPage ? ':root' : '#storybook-root';

/** A finding's selector, if it names an element of the story. */
export const elementSelector = ({ selector }: { selector?: string }): string | undefined =>
  selector === wholeSelector(true) || selector === wholeSelector(false) ? undefined : selector;

/** The element that a finding's selector names, if the page has it. */
export function findBySelector(page: Document, selector: string): Element | null {
  let root: ParentNode | null = page;
  let found: Element | null = null;
  for (const part of selector.split(INTO_SHADOW)) {
    found = root?.querySelector(part) ?? null;
    root = found?.shadowRoot ?? null;
  }
  return found;
}
