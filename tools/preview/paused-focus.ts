import { channel } from './channel.ts';
import { RESUMES } from './interactions.ts';

const EVENTS = ['blur', 'focusout', 'focus', 'focusin'];

/**
 * A click in the Interactions panel takes focus out of the story, which a paused play does not
 * expect. This hides the loss from the component, and gives focus back before the next step.
 */
export function keepFocusWhilePaused(): void {
  let isPaused = false;
  let held: HTMLElement | undefined;

  const hide = (event: Event): void => {
    const isLeaving = event instanceof FocusEvent && event.type === 'blur' && !event.relatedTarget;
    if (isPaused && isLeaving && event.target instanceof HTMLElement) held ??= event.target;
    if (held && (event.target === held || event.target === window))
      event.stopImmediatePropagation();
  };
  const forget = (): void => {
    isPaused = false;
    held = undefined;
  };
  const resume = (): void => {
    held?.focus({ preventScroll: true });
    forget();
  };

  for (const type of EVENTS) addEventListener(type, hide, true);
  for (const event of RESUMES) channel().on(event, resume);
  channel().on('forceRemount', forget);
  channel().on('setCurrentStory', forget);
  channel().on('storybook/instrumenter/sync', ({ pausedAt }: { pausedAt?: string }) => {
    isPaused = pausedAt !== undefined;
  });
}
