import { useState, type ReactElement } from 'react';
import { ModeToggle, type Mode } from '../../src/index.ts';

export function Usage(): ReactElement {
  const [mode, setMode] = useState<Mode>('light');
  return (
    <div data-theme={mode}>
      <ModeToggle mode={mode} onModeChange={setMode} />
    </div>
  );
}
