/** `parameters.workshop`, on a story or its meta. */
export interface WorkshopParameters {
  /** Rules whose errors are accepted here, each with the reason. */
  waive?: Record<string, string>;
  /** Selectors of elements that pictures leave blank. */
  mask?: string | string[];
}
