import type { Size } from './geometry.ts';

/** As a mode of the config, whose name is the key that it stands under. */
export interface StoryMode {
  label?: string;
  globals?: Record<string, unknown>;
  viewport?: Partial<Size>;
  media?: Record<string, string>;
}

/** `parameters.workshop`, on a story or its meta. */
export interface WorkshopParameters {
  /** Rules whose errors are accepted here, each with the reason. */
  waive?: Record<string, string>;
  /**
   * For how many milliseconds of the page's time its timers run before it is judged. By default
   * that is 2,000 for a story with no play, and a story with one is judged as its play ends.
   */
  delay?: number;
  /** Selectors of elements that pictures leave blank. */
  mask?: string | string[];
  /** By name: a mode to add, `false` to drop one, or `true` to keep one that the meta drops. */
  modes?: Record<string, StoryMode | boolean>;
}

/** The parameters that a story's settings are read from, as they were written. */
export interface WrittenSettings {
  workshop?: unknown;
  chromatic?: unknown;
}
