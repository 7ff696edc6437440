import { useSyncExternalStore, type ReactElement } from 'react';
import { ModeToggle, type Mode } from '../../src/index.ts';

// The page's mode is kept in <html data-theme>.
function setMode(mode: Mode): void {
  document.documentElement.dataset.theme = mode;
}

function getMode(): Mode | undefined {
  const { theme } = document.documentElement.dataset;
  return theme === 'light' || theme === 'dark' ? theme : undefined;
}

function subscribe(onChange: () => void): () => void {
  const observer = new MutationObserver(onChange);
  observer.observe(document.documentElement, { attributes: true });
  return () => observer.disconnect();
}

export function Usage(): ReactElement {
  const onServer = (): undefined => undefined;
  const mode = useSyncExternalStore(subscribe, getMode, onServer);
  return <ModeToggle mode={mode} onModeChange={setMode} />;
}
