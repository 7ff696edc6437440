'use client';

import { forwardRef, useState, type ReactElement } from 'react';
import { assertNever } from '../core/assert-never.ts';
import { ignoreHeldEnter } from '../core/gestures.ts';
import { withDefaults } from '../core/messages.ts';
import { classNames, type RootProps } from '../core/root-props.ts';
import { useSystemMode, type Mode } from './use-system-mode.ts';

export type ModeToggleState = Mode;

export interface ModeToggleMessages {
  label: string;
}

export interface ModeToggleProps extends RootProps {
  /** The mode, when the parent owns it. */
  mode?: Mode;
  /** The mode to start in. Without it the toggle follows the system until it is pressed. */
  defaultMode?: Mode;
  /** Called with the new mode on each press. */
  onModeChange?: (mode: Mode) => void;
  /** Replaces the button's name. */
  messages?: Partial<ModeToggleMessages>;
}

const MESSAGES: ModeToggleMessages = { label: 'Toggle mode' };

function iconPath(mode: Mode): string {
  switch (mode) {
    case 'light':
      return 'M10 6.5a3.5 3.5 0 1 0 0 7 3.5 3.5 0 0 0 0-7ZM10 1.5V3M10 17v1.5M1.5 10H3M17 10h1.5M4 4l1 1M15 15l1 1M4 16l1-1M15 5l1-1';
    case 'dark':
      return 'M17 11.7A7.2 7.2 0 1 1 8.3 3a5.9 5.9 0 0 0 8.7 8.7Z';
    default:
      return assertNever(mode);
  }
}

/**
 * A button that switches between light and dark. It stores nothing and changes nothing outside
 * itself: put the mode that it reports in `data-theme` on any ancestor.
 */
export const ModeToggle = forwardRef<HTMLButtonElement, ModeToggleProps>(function ModeToggle(
  { mode, defaultMode, onModeChange, messages, className, ...root },
  ref,
): ReactElement {
  const system = useSystemMode();
  const [chosen, setChosen] = useState(defaultMode);
  const current = mode ?? chosen ?? system;

  const toggle = (): void => {
    const next = current === 'dark' ? 'light' : 'dark';
    setChosen(next);
    onModeChange?.(next);
  };

  return (
    <button
      {...root}
      ref={ref}
      type="button"
      className={classNames('cw-root cw-button cw-mode-toggle', className)}
      data-state={current}
      aria-pressed={current === 'dark'}
      onClick={toggle}
      onKeyDown={ignoreHeldEnter}
    >
      <svg viewBox="0 0 20 20" aria-hidden="true">
        <path d={iconPath(current)} />
      </svg>
      {withDefaults(MESSAGES, messages).label}
    </button>
  );
});
