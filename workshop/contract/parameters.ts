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
}
