// What makes Storybook's own panels work for every story. The checks' builds leave it out.
import { offerValidControls, startFromDefaults } from './controls/offer.ts';
import { withControls } from './controls/with-controls.tsx';
import { keepResultOfUnchangedStory, replayPausedPlayAfterRedraw } from './interactions.ts';
import { keepFocusWhilePaused } from './paused-focus.ts';
import { leaveKeysToComponents } from './shortcuts.ts';

export const argTypesEnhancers = [offerValidControls];
export const argsEnhancers = [startFromDefaults];
export const decorators = [withControls];

export function beforeAll(): void {
  keepFocusWhilePaused();
  replayPausedPlayAfterRedraw();
  keepResultOfUnchangedStory();
  leaveKeysToComponents();
}
