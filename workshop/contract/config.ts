import type { Media } from './browser.ts';
import type { Size } from './geometry.ts';

/** One way of showing every story. */
export interface Mode {
  /** Letters, digits and hyphens. It is part of each picture's id. */
  name: string;
  /** The name as the reports show it. */
  label?: string;
  /** Storybook globals, as the toolbar sets them. A story's own globals win. */
  globals?: Record<string, unknown>;
  /** Whatever is left out stays as the story has it. */
  viewport?: Partial<Size>;
  media?: Media;
}

export type Level = 'error' | 'note' | 'off';

/** The default export of `workshop.config.ts`. */
export interface WorkshopConfig {
  /** A story is loaded and played afresh in each. */
  modes?: Mode[];
  /** The time that `Date` starts from in every story. */
  now?: string | number | Date;
  /**
   * Also demands a play that asserts, an end state, a story for each branch, a quiet console and
   * an accessibility snapshot. Storybook is then built in development mode, which keeps React's warnings.
   */
  strict?: boolean;
  /** How many seconds one step of a story may take, such as its play. */
  timeout?: number;
  /**
   * What axe's violations are where `parameters.a11y.test` is `'todo'`. If this is not set, they are
   * notes where a story or its component says so, and errors where only the project does.
   */
  a11yTodo?: 'note' | 'error';
  /** A level for a rule of ours or of axe's, or for all with one basis. An id outweighs a basis. */
  rules?: Record<string, Level>;
  /** Storybook's config folder. By default it is `.storybook`. */
  configDir?: string;
  /** A shell command that builds the Storybook into `{out}`, in the project's folder and the base's. */
  build?: string;
}

export interface Config {
  modes: [Mode, ...Mode[]];
  now: number;
  strict: boolean;
  timeout: number;
  a11yTodo?: 'note' | 'error';
  rules: Partial<Record<string, Level>>;
  configDir?: string;
  build?: string;
}

export const NARROW_WIDTH = 320;

export const DEFAULT_CONFIG: Config = {
  modes: [
    { name: 'default', label: 'Default' },
    { name: 'narrow', label: '320 px', viewport: { width: NARROW_WIDTH } },
    { name: 'forced-colors', label: 'Forced colours', media: { 'forced-colors': 'active' } },
  ],
  now: Date.UTC(2025, 0, 15, 12),
  strict: false,
  timeout: 30,
  rules: {},
};

export const isForcedColors = (mode: Mode): boolean => mode.media?.['forced-colors'] === 'active';

export function idleModeNote(name: string): string {
  return (
    `The mode "${name}" changes nothing in any story, so it proves nothing. ` +
    'Check the names of its globals, or remove it.'
  );
}

export const isNarrow = ({ viewport }: Mode): boolean => viewport?.width === NARROW_WIDTH;
