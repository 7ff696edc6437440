// Runs in every frame, before any script of the page's own.
import { watchPreview } from './storybook/preview.ts';
import { trackActivity } from './activity.ts';
import * as api from './api.ts';
import { trackInput } from './input.ts';
import { trackListeners } from './listeners.ts';
import { loadAxe } from './load-axe.ts';
import { makeRepeatable } from './repeatable.ts';
import { keepSelectPopupsClosed } from './select-popup.ts';
import { trackChanges } from './settle.ts';
import { trackTimers } from './timers.ts';

export function install(now: number): void {
  trackTimers();
  makeRepeatable(now);
  // Axe in the top frame asks the axe in each of the others.
  if (window !== top) return addEventListener('DOMContentLoaded', () => void loadAxe());
  if (location.protocol.startsWith('http') && !document.referrer) sessionStorage.clear();
  trackChanges();
  trackActivity();
  trackInput();
  trackListeners();
  keepSelectPopupsClosed();
  watchPreview();
  Object.defineProperty(window, '__workshop', { value: api });
}
