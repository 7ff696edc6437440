import { useState, type ReactElement } from 'react';
import { ModeToggle, type Mode, type ModeToggleProps } from '../../src/index.ts';

/** The wiring that a host does: the toggle's mode goes into `data-theme`. */
export function ThemedPanel({ onModeChange, ...props }: ModeToggleProps): ReactElement {
  const [reported, setReported] = useState<Mode>();
  const mode = props.mode ?? reported ?? props.defaultMode ?? 'light';
  return (
    <section aria-label="Appearance" className="cw-root cw-card" data-theme={mode}>
      <p style={{ margin: '0 0 var(--cw-space-4)' }}>This panel is in {mode} mode.</p>
      <ModeToggle
        {...props}
        onModeChange={(next) => {
          setReported(next);
          onModeChange?.(next);
        }}
      />
    </section>
  );
}
