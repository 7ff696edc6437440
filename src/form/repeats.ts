import { useEffect, type RefObject } from 'react';
import { ignoreRestOfDoubleClick } from '../core/gestures.ts';

/** How the button was pressed, which Enter in a field does too. A script's submit has `none`. */
export type Press = 'real' | 'simulated' | 'none';

/** For this long after a success, a press that would send the same again is taken for a slip. */
export const RESEND_MS = 500;

/**
 * Stops a double click or a held Enter from submitting the form twice, and a held Enter from
 * pressing a button twice. It listens above the form, since a button can join one from outside.
 */
export function useIgnoreRepeats(ref: RefObject<HTMLFormElement | null>): void {
  useEffect(() => {
    const form = ref.current;
    if (!form) return;
    const controlAt = (event: Event, selector: string): HTMLButtonElement | undefined => {
      const control = (event.target as Element).closest?.<HTMLButtonElement>(selector);
      return control?.form === form ? control : undefined;
    };
    const onClick = (event: Event): void => {
      const button = controlAt(event, 'button, input');
      if (button?.type !== 'submit') return;
      // Messages that appear may put a field under the pointer.
      ignoreRestOfDoubleClick(event as MouseEvent, (target) => button.contains(target));
    };
    const onKeyDown = (event: Event): void => {
      const { key, repeat } = event as KeyboardEvent;
      if (key === 'Enter' && repeat && controlAt(event, 'button, input, select'))
        event.preventDefault();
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
