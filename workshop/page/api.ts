// What a session can call in the page. Arguments and results cross as JSON.
export { crash, play, prepare, remount, setGlobals } from './storybook/preview.ts';
export { axe, checkKeyRow, documentedKeys, focusKeyRow } from './storybook/story-parameters.ts';
export { expectsOfPlay } from './storybook/expects.ts';
export { hasPlayActed, playTrace } from './play-input.ts';
export { showStorybookPadding } from './storybook/padding.ts';
export { takeLog } from './log.ts';
export { keepSheet, unreadSheets } from './matched-declarations.ts';
export { missingParts } from './missing-parts.ts';
export { ariaTree } from './aria-tree.ts';
export { arrival, documentId, loaded } from './document.ts';
export {
  bringIntoView,
  focusedLook,
  hasFixedContent,
  hiddenFocus,
  isCoveredBy,
  outlineOf,
  ringVariants,
  scrollBack,
  scrollWindow,
} from './focus-ring.ts';
export { wholeDrawing } from './focus-look.ts';
export { controlKinds, extent, revealControl, steady, stripAround } from './frame.ts';
export { animationHashes, endSvgAnimations } from './animations.ts';
export { panes, screensOf, showScreen, unscrollableFrames } from './panes.ts';
export { beginScrolling, hasClearedFoot, scrollOn, scrollToTop } from './scroll-through.ts';
export { isPresent, placeOf } from './ids.ts';
export { hasFocus, inspect, selectorsAt } from './inspect.ts';
export { aimAt, beforeInput, dropPoint, focus, hasCrossedPage, lastClicked } from './input.ts';
export { selectText } from './input.ts';
export { beginStep, progress, reaction } from './reaction.ts';
export { pointerHosts, sendContextMenu } from './pointer-hosts.ts';
export { areReordered, byNearness, isBeside } from './relations.ts';
export { floatingPanel, isPlainText, visibleText } from './relations.ts';
export { cutText, cutTextAtDoubleSize, pageOverflow, sidewaysScrollers } from './overflow.ts';
export { fitsWithoutStoryFrames } from './overflow.ts';
export { advance, allowTimeAfterInput, allowTimeAfterModeSwitch } from './ready.ts';
export { awaitReplies, traffic } from './requests.ts';
export { settle } from './settle.ts';
export { styleHashes } from './signature.ts';
export { snapshot } from './snapshot.ts';
export { mark, markEndOfPlay, narrowToStep, returnToMark } from './marks.ts';
export { thrownInPlays } from './source/lines.ts';
export { shownBranches } from './source/shown-branches.ts';
export { ownState, shownStates } from './states.ts';
export { textColors } from './text-colors.ts';
