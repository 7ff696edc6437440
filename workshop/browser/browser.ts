// All that the tool asks of a browser.
import type { BrowserName, Media } from '../contract/browser.ts';
import type { Box, Point, Size } from '../contract/geometry.ts';
import type { Traffic } from '../contract/traffic.ts';

export class NoBrowserError extends Error {
  override name = 'NoBrowserError';
}

/** The page hung, crashed or left, which is the story's doing. Any other failure is the tool's. */
export class PageLost extends Error {}

export class PageLeft extends PageLost {
  override message = 'The page reloaded, or went to another address.';
}

export interface Tab {
  /** Loads a page with empty storage, and resolves once it has replaced the last one. */
  open(url: string): Promise<void>;
  /** Awaits an expression in the page. Its value must be JSON. May throw a `PageLeft`. */
  evaluate(expression: string): Promise<unknown>;
  /** A key or a chord, in Playwright's names. */
  press(key: string): Promise<void>;
  movePointer(to: Point): Promise<void>;
  click(at: Point): Promise<void>;
  /** Only in Chromium. */
  drag?(from: Point, to: Point): Promise<void>;
  setViewport(size: Size): Promise<void>;
  /** Only in a browser that `hasMedia`. */
  setMedia?(media: Media): Promise<void>;
  /** A page cannot tell that an `import()` or a CSS image is on its way, so the driver watches. */
  traffic(): Promise<Traffic>;
  /** A PNG of a part of the page, in the page's coordinates. */
  screenshot(box: Box): Promise<Buffer>;
  /** Refuses whatever could write to any host, and navigation to another. A page opens with it off. */
  setGuard(isOn: boolean): Promise<void>;
  /** Works on a page that hangs or has crashed, too. */
  close(): Promise<void>;
}

export interface TabOptions {
  /** Runs in each frame before the frame's own scripts. */
  script: string;
  /** The host of the pages under test. Any other is "another host". */
  host: string;
  /** Makes the tab refuse every request to another host. */
  onRefused?: (url: string) => void;
}

export interface Browser {
  name: BrowserName;
  version: string;
  /** It can be told to match media features, such as forced colours. */
  hasMedia: boolean;
  /** WebDriver lacks a few keys, such as ContextMenu. */
  canPress(key: string): boolean;
  isOpen(): boolean;
  /** Asks it, since its pages are lost a moment before it is known to have closed. */
  isAnswering(): Promise<boolean>;
  newTab(options: TabOptions): Promise<Tab>;
  close(): Promise<void>;
}

/** By HTTP's own rules, these change nothing on a server. */
export const isReading = (method = ''): boolean => ['GET', 'HEAD', 'OPTIONS'].includes(method);

/** Matches the address or the protocol of a WebSocket that is the dev server's own. */
export const STORYBOOKS_SOCKET = /storybook-server-channel|vite-(hmr|ping)/;
