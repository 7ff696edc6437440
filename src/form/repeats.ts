import { useEffect, type RefObject } from 'react';

/** Whether this is the second click of a double click, or a later one. */
export function isRepeatedClick(event: { detail: number }): boolean {
  return event.detail > 1;
}

/**
 * Stops a double click or a held Enter from submitting the form twice, and a held Enter from
 * pressing a button twice. It listens above the form, since a button can join one from outside.
 */
export function useIgnoreRepeats(ref: RefObject<HTMLFormElement | null>): void {
  useEffect(() => {
    const form = ref.current;
    if (!form) return;
    const cancelOn = (selector: string, event: Event): void => {
      const control = (event.target as Element).closest?.<HTMLButtonElement>(selector);
      if (control?.form === form) event.preventDefault();
    };
    const onClick = (event: Event): void => {
      if (isRepeatedClick(event as MouseEvent)) cancelOn('button, [type="submit"]', event);
    };
    const onKeyDown = (event: Event): void => {
      const { key, repeat } = event as KeyboardEvent;
      if (key === 'Enter' && repeat) cancelOn('button, input, select', event);
    };
    const tree = form.getRootNode();
    tree.addEventListener('click', onClick, true);
    tree.addEventListener('keydown', onKeyDown, true);
    return () => {
      tree.removeEventListener('click', onClick, true);
      tree.removeEventListener('keydown', onKeyDown, true);
    };
  }, [ref]);
}
