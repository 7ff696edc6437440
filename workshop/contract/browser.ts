// What a user can ask of a browser. These types are public, so they need nothing of Node's.

export const BROWSER_NAMES = ['chromium', 'firefox', 'webkit'] as const;

export type BrowserName = (typeof BROWSER_NAMES)[number];

/** Media features by their CSS names. */
export interface Media {
  'prefers-color-scheme'?: 'light' | 'dark';
  'prefers-reduced-motion'?: 'reduce' | 'no-preference';
  'prefers-contrast'?: 'more' | 'less' | 'no-preference';
  'forced-colors'?: 'active' | 'none';
  /** The media type, which is no feature. */
  type?: 'screen' | 'print';
}

/** A browser from `openBrowser()`, which stays open between calls. */
export interface OpenBrowser {
  readonly name: BrowserName;
  /** False once it has been closed, or has crashed. */
  isOpen(): boolean;
  close(): Promise<void>;
}
