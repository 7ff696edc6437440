import type { BrowserName } from '../../contract/browser.ts';
import type { Box, Size } from '../../contract/geometry.ts';
import type { Browser, Tab, TabOptions } from '../browser.ts';
import { canPress, keyActions, pointerActions, type InputSource } from './actions.ts';
import { PING_PATH, type Proxy } from './proxy.ts';

/** One browser process with one page, over either version of WebDriver. */
export interface Driver extends Pick<Tab, 'evaluate'> {
  version: string;
  navigate(url: string): Promise<void>;
  perform(actions: InputSource[]): Promise<void>;
  setViewport(size: Size): Promise<void>;
  screenshot(box: Box): Promise<Buffer>;
}

/** Whatever it has started, it hands to `onClose`, so that a start that fails leaves nothing. */
export type StartDriver = (
  options: TabOptions,
  onClose: (close: () => unknown) => void,
) => Promise<{ driver: Driver; proxy: Proxy }>;

const CLEAR_STORAGE = `(async () => {
  if (!location.protocol.startsWith('http')) return;
  localStorage.clear();
  for (const cookie of document.cookie.split('; ')) document.cookie = cookie + '; max-age=0; path=/';
  for (const { name } of await indexedDB.databases()) indexedDB.deleteDatabase(name);
})()`;

/** An image is asked for after the requests that the page has already made, so it flushes them. */
const PING = `location.protocol === 'http:' && new Promise((done) => {
  const image = new Image();
  image.onerror = () => done(true);
  image.src = '${PING_PATH}?' + crypto.getRandomValues(new Uint32Array(1));
})`;

/** Each tab is a process, since only one window of a process can have the keyboard's focus. */
export async function launchWith(name: BrowserName, start: StartDriver): Promise<Browser> {
  const closers = new Set<() => Promise<void>>();
  let isOpen = true;

  async function newTab(options: TabOptions): Promise<Tab & { version: string }> {
    const steps: (() => unknown)[] = [];
    const close = async (): Promise<void> => {
      for (const step of steps.splice(0).toReversed()) await step();
    };
    closers.add(close);
    const { driver, proxy } = await start(options, (step) => steps.push(step)).catch(
      async (error: unknown) => {
        await close();
        throw error;
      },
    );
    if (!isOpen) await close();
    let viewport: Size = { width: 0, height: 0 };
    return {
      version: driver.version,
      async open(url) {
        await driver.evaluate(CLEAR_STORAGE);
        proxy.setGuard(false);
        await driver.navigate(url);
      },
      evaluate: driver.evaluate,
      traffic: () => driver.evaluate(PING).then(proxy.traffic),
      press: (key) => driver.perform(keyActions(key)),
      movePointer: (to) => driver.perform(pointerActions(to, false)),
      click: (at) => driver.perform(pointerActions(at, true)),
      async setViewport(size) {
        if (size.width === viewport.width && size.height === viewport.height) return;
        await driver.setViewport((viewport = size));
      },
      screenshot: driver.screenshot,
      setGuard: async (isOn) => proxy.setGuard(isOn),
      close,
    };
  }

  // A browser that cannot start must stop the run, and not fail each story in turn.
  const trial = await newTab({ script: '', host: '', onRefused: () => undefined });
  await trial.close();
  return {
    name,
    version: trial.version,
    hasMedia: false,
    canPress,
    isOpen: () => isOpen,
    isAnswering: async () => isOpen,
    newTab,
    async close() {
      isOpen = false;
      await Promise.all([...closers].map((close) => close()));
    },
  };
}
