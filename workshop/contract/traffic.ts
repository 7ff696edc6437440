/** The requests of a page, at one moment. */
export interface Traffic {
  /** The addresses of those that have not ended. */
  open: string[];
  /** Goes up with each one that ends. */
  endedCount: number;
}

/** The browser's guard sends this to a window when it has dropped a message of the page's. */
export const REFUSAL_EVENT = 'workshop-refusal';
