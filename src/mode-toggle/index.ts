export { ModeToggle } from './ModeToggle.tsx';
export type { ModeToggleMessages, ModeToggleProps, ModeToggleState } from './ModeToggle.tsx';
export type { Mode } from './use-system-mode.ts';
