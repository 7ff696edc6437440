// Check on save is kept in the browser, so that it outlasts a reload and holds in every tab.
import { ADDON_ID } from '../protocol.ts';
import type { Store } from './store.ts';

const KEY = `${ADDON_ID}:check-on-save`;

export function setRunsOnSave(store: Store, runsOnSave: boolean): void {
  store.update({ runsOnSave });
  localStorage.setItem(KEY, String(runsOnSave));
}

export function followRunsOnSave(store: Store): void {
  const read = (): void => store.update({ runsOnSave: localStorage.getItem(KEY) === 'true' });
  addEventListener('storage', ({ key }) => key === KEY && read());
  read();
}
