// Every set of rules. They run in the order of their checks, and each starts from the state as it was.
export { emptyExpects, weakPlays } from './assertions.ts';
export { axeViolations } from './axe.ts';
export { consoleMessages } from './console.ts';
export { enlargedText, reflow } from './cut-text.ts';
export { focusRings } from './focus/index.ts';
export { obscuredFocus } from './focus/obscured.ts';
export { hoverContrast } from './hover-contrast.ts';
export { keyboardAudit } from './keyboard/index.ts';
export { keyTables } from './key-table.ts';
export { plays } from './play.ts';
export { snapshots } from './snapshot.ts';
export { endStates } from './state.ts';
export { shownBranches } from './unseen-state.ts';
