// Runs in every frame, before any script of the page's own.
import { trackActivity } from './activity.ts';
import { translateAnimationTimes } from './animation-times.ts';
import * as api from './api.ts';
import { installClock } from './clock.ts';
import { clearWhatTheTabKept, trackDeparture } from './document.ts';
import { trackInput } from './input.ts';
import { trackInternals } from './internals.ts';
import { trackKeys } from './key-press.ts';
import { trackListeners } from './listeners.ts';
import { loadAxe } from './load-axe.ts';
import { trackLog } from './log.ts';
import { trackMissingFiles } from './missing-parts.ts';
import { trackPlayInput } from './play-input.ts';
import { trackPressed } from './pressed.ts';
import { makeRepeatable } from './repeatable.ts';
import { keepWhatWasSeen } from './scroll-through.ts';
import { keepSelectPopupsClosed } from './select-popup.ts';
import { trackChanges } from './settle.ts';
import { trackSources } from './source/recorder.ts';
import { answerIsChromatic } from './storybook/chromatic.ts';
import { watchPreview } from './storybook/preview.ts';

export function install(now: number, isChromatic: boolean): void {
  installClock();
  translateAnimationTimes();
  makeRepeatable(now);
  // Axe in the top frame asks the axe in each of the others.
  if (window !== top) return addEventListener('DOMContentLoaded', () => void loadAxe());
  Object.defineProperty(window, '__workshop', { value: api });
  clearWhatTheTabKept();
  trackPlayInput();
  trackChanges();
  trackLog();
  trackActivity();
  trackMissingFiles();
  trackDeparture();
  trackInput();
  trackInternals();
  trackKeys();
  trackListeners();
  trackPressed();
  trackSources();
  keepSelectPopupsClosed();
  keepWhatWasSeen();
  if (isChromatic) answerIsChromatic();
  watchPreview();
}
