// All that the tool asks of a browser.
import type { Box, Point, Size } from '../contract/geometry.ts';
import type { Traffic } from '../contract/traffic.ts';
import type { BrowserName, Media } from './choices.ts';

export class PageLeft extends Error {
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
  setViewport(size: Size): Promise<void>;
  /** Only in a browser that `hasMedia`. */
  setMedia?(media: Media): Promise<void>;
  /** A page cannot tell that an `import()` or a CSS image is on its way, so the driver watches. */
  traffic(): Promise<Traffic>;
  /** A PNG of a part of the page, in the page's coordinates. */
  screenshot(box: Box): Promise<Buffer>;
  /** Refuses navigation, and all but GET requests to other hosts. A page opens with it off. */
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
  newTab(options: TabOptions): Promise<Tab>;
  close(): Promise<void>;
}
