import { isFocusable, tabbable } from 'tabbable';

/**
 * A browser has one focus for all its frames, so a play that moved it would take it from the
 * reader. This gives the frame a focus of its own, which its scripts see and the browser does not.
 */
export function givePrivateFocus(): void {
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

  // These move the real focus without calling `focus`.
  for (const { prototype } of [HTMLInputElement, HTMLTextAreaElement]) {
    prototype.select = function (this: HTMLInputElement | HTMLTextAreaElement) {
      this.focus();
      if (this.selectionStart !== null) this.setSelectionRange(0, this.value.length);
    };
  }
  const { showModal } = HTMLDialogElement.prototype;
  HTMLDialogElement.prototype.showModal = function () {
    const opener = focused();
    this.inert = true;
    showModal.call(this);
    this.inert = false;
    (this.querySelector<HTMLElement>('[autofocus]') ?? tabbable(this)[0])?.focus();
    this.addEventListener('close', () => opener?.focus(), { once: true });
  };
}
