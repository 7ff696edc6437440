import { isFocusable } from 'tabbable';

/**
 * A browser has one focus for all its frames, so a play that moved it would take it from the
 * reader. This gives a frame a focus of its own, which its scripts see and the browser does not.
 */
export function givePrivateFocus(frame: typeof window): void {
  const { document, Element, HTMLElement, FocusEvent } = frame;
  let holder: HTMLElement | null = null;
  const focused = (): HTMLElement | null => (holder?.isConnected ? holder : null);

  function moveTo(next: HTMLElement | null): void {
    const previous = focused();
    if (next === previous) return;
    holder = null;
    previous?.dispatchEvent(new FocusEvent('blur', { relatedTarget: next }));
    previous?.dispatchEvent(new FocusEvent('focusout', { relatedTarget: next, bubbles: true }));
    holder = next;
    next?.dispatchEvent(new FocusEvent('focus', { relatedTarget: previous }));
    next?.dispatchEvent(new FocusEvent('focusin', { relatedTarget: previous, bubbles: true }));
  }

  Object.defineProperty(document, 'activeElement', { get: () => focused() ?? document.body });
  document.hasFocus = () => true;

  HTMLElement.prototype.focus = function (options) {
    if (!isFocusable(this)) return;
    moveTo(this);
    if (!options?.preventScroll) this.scrollIntoView({ block: 'nearest' });
  };
  HTMLElement.prototype.blur = function () {
    if (this === focused()) moveTo(null);
  };

  const { matches } = Element.prototype;
  Object.defineProperty(Element.prototype, 'matches', {
    value(this: Element, selector: string): boolean {
      if (selector === ':focus-within') return this.contains(focused());
      if (selector === ':focus' || selector === ':focus-visible') return this === focused();
      return matches.call(this, selector);
    },
  });
}
