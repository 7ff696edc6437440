import { useEffect, useRef, useState } from 'react';
import { focusedElement } from '../core/focused-element.ts';

interface Request {
  form: HTMLFormElement;
  /** What had focus when the form was submitted. */
  focusedAtFirst: Element | null;
  isRealPress: boolean;
  /** `field` is the first invalid one, which also takes focus. */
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

function reveal({ form, focusedAtFirst, target, isRealPress }: Request): void {
  const { activeElement, body } = form.ownerDocument;
  const isHere =
    activeElement === focusedAtFirst ||
    activeElement === body ||
    form.contains(focusedElement(form));
  // A slow reply must not pull someone back from elsewhere on the page.
  if (!isHere) return;
  scrollToStatus(form);
  if (target === 'status') return;
  const input = form.querySelector<HTMLElement>('[aria-invalid="true"]');
  if (!input) return;
  const focused = focusedElement(form);
  if (input !== focused) muteAlertUntilEdit(input);
  const focus = (): void => {
    if (focusedElement(form) === focused) input.focus({ preventScroll: true });
  };
  // A message that comes in the same frame as the focus is read out twice: with its field, and as
  // a change to that field. Tests that simulate the press expect focus at once.
  if (isRealPress) requestAnimationFrame(() => setTimeout(focus));
  else focus();
  // The label and the message are outside the input.
  scrollIntoView(input.closest('.cw-field, li'));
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
