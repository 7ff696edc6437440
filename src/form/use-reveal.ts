import { useEffect, useRef, useState } from 'react';
import { focusedElement } from '../core/focused-element.ts';

interface Request {
  form: HTMLFormElement;
  /** What had focus when the form was submitted. */
  focusedAtFirst: Element | null;
  /** Whether the user has done anything since then. */
  hasInput(): boolean;
  isRealPress: boolean;
  /** `field` is the first invalid one, which also takes focus unless the user has gone on. */
  target: 'status' | 'field';
}

/** Scrolls as little as it can. jsdom, where apps run their tests, has no such method. */
export function scrollIntoView(element: Element | null | undefined): void {
  element?.scrollIntoView?.({ block: 'nearest' });
}

export function scrollToStatus(form: HTMLFormElement | null | undefined): void {
  scrollIntoView(form?.querySelector('[role="status"] > .cw-notice:last-of-type'));
}

/** A screen reader says a field's message as focus arrives, so its alert would only repeat it. */
function muteAlertUntilEdit(input: HTMLElement): void {
  const id = input.getAttribute('aria-describedby');
  const alerts = input.closest('form')?.querySelectorAll('[role="alert"]') ?? [];
  const alert = [...alerts].find((each) => each.id === id);
  alert?.setAttribute('aria-live', 'off');
  input.addEventListener('input', () => alert?.removeAttribute('aria-live'), { once: true });
}

function reveal({ form, focusedAtFirst, hasInput, target, isRealPress }: Request): void {
  const focused = focusedElement(form);
  const isNowhere = form.ownerDocument.activeElement === form.ownerDocument.body;
  const isInForm = form.contains(focused);
  // A slow reply must not pull someone back from elsewhere on the page.
  if (!isNowhere && !isInForm && focused !== focusedAtFirst) return;
  scrollToStatus(form);
  const input = target === 'field' && form.querySelector<HTMLElement>('[aria-invalid="true"]');
  // The label and the message are outside the input.
  if (input) scrollIntoView(input.closest('.cw-field, li'));

  // Keys that are meant for one field must not land in another. The message's alert speaks for it.
  const hasGoneOn = hasInput() || (!isNowhere && focused !== focusedAtFirst);
  if (hasGoneOn && isInForm) scrollIntoView(focused);
  if (hasGoneOn || !input) return;

  if (input !== focused) muteAlertUntilEdit(input);
  const focus = (): void => {
    if (!hasInput() && focusedElement(form) === focused) input.focus({ preventScroll: true });
  };
  // No one path serves both. A message that comes in the same frame as the focus, or after it, is
  // read out twice by Orca: with its field, and as a change to that field. But an app's test expects
  // focus as soon as its simulated click returns, and may have no frames at all.
  if (isRealPress) requestAnimationFrame(() => setTimeout(focus));
  else focus();
}

/** Returns a function that brings a submit's outcome into view, once React has rendered it. */
export function useReveal(): (request: Request) => void {
  const [request, setRequest] = useState<Request>();
  // Effects run again when <Activity> shows the form, which must not take focus.
  const handled = useRef(request);
  useEffect(() => {
    if (!request || handled.current === request) return;
    handled.current = request;
    reveal(request);
  }, [request]);
  return setRequest;
}
