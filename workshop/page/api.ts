// What a session can call in the page. Arguments and results cross as JSON.
export { leave, play, prepare, replay, select, setGlobals } from './storybook/preview.ts';
export { axe, checkKeyRow, documentedKeys, focusKeyRow } from './storybook/story-parameters.ts';
export { takeLog } from './activity.ts';
export { ariaTree } from './aria-tree.ts';
export {
  bringIntoView,
  focusedLook,
  hasFixedContent,
  hiddenFocus,
  scrollWindow,
} from './focus-ring.ts';
export { controlKinds, extent, steady, stripAround } from './frame.ts';
export { isPresent, numberNewElements } from './ids.ts';
export { addPageEnds, afterInput, aimAt, beforeInput, focus } from './input.ts';
export { addedContent, hasCrossedPage, heldView, lastClicked } from './input.ts';
export { hoverHosts } from './hover-hosts.ts';
export { areReordered, byNearness, hasStopsBehind, isBeside } from './relations.ts';
export { floatingPanel, isPlainText, visibleText } from './relations.ts';
export { cutText, cutTextAtDoubleSize, pageOverflow, sidewaysScrollers } from './overflow.ts';
export { settle } from './settle.ts';
export { look } from './signature.ts';
export { arrival, loaded, markStart, returnToStart } from './start-state.ts';
export { shownStates } from './states.ts';
export { textColors } from './text-colors.ts';
export { view } from './view.ts';
