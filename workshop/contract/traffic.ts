/** The requests of a page, at one moment. */
export interface Traffic {
  /** The addresses of those that have not ended. */
  open: string[];
  /** Goes up with each one that ends. */
  endedCount: number;
}
