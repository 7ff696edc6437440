import type { BrowserContext } from 'playwright-core';
import type { Size } from '../contract/geometry.ts';
import { freePort } from '../lib/listen.ts';
import { PageLeft, PageLost, type Browser, type Tab, type TabOptions } from './browser.ts';
import { guardRequests, keepPopupsEmpty, GUARD_MESSAGES } from './chromium-guard.ts';
import { watchTraffic } from './chromium-traffic.ts';
import { startDeadEnd } from './dead-end.ts';
import { launchOptions } from './launch-options.ts';
import { chromium } from './playwright.ts';
import { connect } from './socket.ts';

// Without these, the edge of a curve or a letter depends on what was drawn there before.
const STEADY_PIXELS = [
  '--disable-partial-raster',
  '--disable-lcd-text',
  '--font-render-hinting=none',
  '--disable-smooth-scrolling',
  // The compositor would stop an animation a few milliseconds from where the page stopped it.
  '--disable-threaded-animation',
];

// Chromium reads only the last such list, so this one replaces Playwright's.
const DISABLED_FEATURES = [
  // These make each page that is loaded cost more.
  'RenderDocument',
  'PaintHolding',
  'SpareRendererForSitePerProcess',
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  // These send requests of their own, or change the page's.
  'HttpsUpgrades',
  'HttpsFirstBalancedModeAutoEnable',
  'MediaRouter',
  'OptimizationHints',
  'NetworkTimeServiceQuerying',
  'PreconnectToSearch',
  'AimEnabled',
  'LensOverlay',
];

// A page lives for a second or two, and its optimised code goes with it. So V8 optimises only what
// runs far more often than it usually asks, and collects garbage less often.
const V8_FLAGS = [
  '--invocation-count-for-maglev=10000',
  '--invocation-count-for-turbofan=60000',
  '--min-semi-space-size=32',
];

const BLINK_SETTINGS = [
  // DevTools can also photograph beyond the window, but shrinks it to one pixel as it does so.
  'mainFrameClipsContent=false',
  // No clock in the page drives a GIF or an animated SVG, so these stay at their start.
  'imageAnimationPolicy=2',
  // This list replaces Playwright's too, which gives a headless browser a mouse.
  'primaryHoverType=2',
  'availableHoverTypes=2',
  'primaryPointerType=4',
  'availablePointerTypes=4',
];

/** After each key and click, so that a person can follow them. */
const HEADED_PAUSE_MS = 300;

/** Null leaves a setting to the tab, which changes it from mode to mode. */
const CONTEXT = {
  locale: 'en-US',
  timezoneId: 'UTC',
  acceptDownloads: false,
  viewport: null,
  colorScheme: null,
  forcedColors: null,
  reducedMotion: null,
  contrast: null,
};

const STORAGE = 'cookies,local_storage,indexeddb,cache_storage,service_workers';

interface Evaluated {
  result: { value?: unknown };
  exceptionDetails?: { text: string; exception?: { description?: string } };
}

/**
 * Playwright loads pages and sends input. The rest is thousands of small calls,
 * which go straight to DevTools, since Playwright adds work of its own to each.
 */
async function newTab(
  context: BrowserContext,
  { script, host, onRefused }: TabOptions,
  { port, isHeaded }: { port: number; isHeaded: boolean },
): Promise<Tab> {
  const page = await context.newPage();
  const devTools = await context.newCDPSession(page);
  const { targetInfo } = await devTools.send('Target.getTargetInfo');
  const address = `ws://127.0.0.1:${port}/devtools/page/${targetInfo.targetId}`;
  const send = await connect(address);
  if (!isHeaded) {
    // Otherwise the browser draws a toolbar that nobody sees, at each step of each load.
    const { windowId } = await devTools.send('Browser.getWindowForTarget');
    const bounds = { windowState: 'fullscreen' } as const;
    await devTools.send('Browser.setWindowBounds', { windowId, bounds });
  }
  const crash = new Promise<never>((_, reject) => {
    page.on('crash', () => reject(new PageLost('The page crashed.')));
  });
  crash.catch(() => undefined);
  const orCrash = <Result>(work: Promise<Result>): Promise<Result> => Promise.race([work, crash]);
  let viewport: Size = { width: 0, height: 0 };

  const isForeign = (url: URL): boolean => /^(http|ws)/.test(url.protocol) && url.host !== host;
  const setGuard = await guardRequests(address, isForeign);
  // It is the context's proxy that refuses these.
  const noteIfForeign = (request: { url(): string }): void => {
    if (isForeign(new URL(request.url()))) onRefused?.(request.url());
  };
  context.on('request', noteIfForeign);
  page.on('websocket', noteIfForeign);
  const { traffic, forget } = watchTraffic(page, devTools);
  await context.addInitScript(`${GUARD_MESSAGES};${script}`);
  context.on('page', (popup) => void popup.close().catch(() => undefined));

  return {
    async open(url) {
      if (page.url().startsWith('http')) {
        const { origin } = new URL(page.url());
        await send('Storage.clearDataForOrigin', { origin, storageTypes: STORAGE });
      }
      forget();
      const response = await page.goto(url, { waitUntil: 'commit', timeout: 0 });
      await setGuard(false);
      if (response && response.status() >= 400)
        throw new Error(`${url} answers ${response.status()}.`);
    },
    async evaluate(expression) {
      const { result, exceptionDetails } = await orCrash(
        send<Evaluated>('Runtime.evaluate', {
          expression,
          awaitPromise: true,
          returnByValue: true,
        }),
      ).catch((error: Error) => {
        throw /target navigated|context was destroyed/.test(error.message) ? new PageLeft() : error;
      });
      if (!exceptionDetails) return result.value;
      const text = exceptionDetails.exception?.description ?? exceptionDetails.text;
      throw new Error(text.replace(/^Error: |\n\s+at .*/g, ''));
    },
    press: (key) => orCrash(page.keyboard.press(key)),
    movePointer: ({ x, y }) => orCrash(page.mouse.move(x, y)),
    click: ({ x, y }) => orCrash(page.mouse.click(x, y)),
    async drag(from, to) {
      await orCrash(page.mouse.move(from.x, from.y));
      await orCrash(page.mouse.down());
      await orCrash(page.mouse.move(to.x, to.y, { steps: 4 }));
      await orCrash(page.mouse.up());
    },
    async setViewport(size) {
      if (size.width === viewport.width && size.height === viewport.height) return;
      viewport = size;
      const metrics = { ...size, deviceScaleFactor: 1, mobile: false };
      await send('Emulation.setDeviceMetricsOverride', metrics);
    },
    async setMedia({ type = 'screen', ...media }) {
      const all = { 'prefers-color-scheme': 'light', 'forced-colors': 'none', ...media };
      const features = Object.entries(all).map(([name, value]) => ({ name, value }));
      await send('Emulation.setEmulatedMedia', { media: type, features });
    },
    async screenshot(box) {
      const { data } = await orCrash(
        send<{ data: string }>('Page.captureScreenshot', {
          clip: { ...box, scale: 1 },
          optimizeForSpeed: true,
        }),
      );
      return Buffer.from(data, 'base64');
    },
    traffic,
    setGuard,
    close: () => context.close(),
  };
}

export async function launchChromium({ headed = false } = {}): Promise<Browser> {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (headed && process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY)
    throw new Error('--headed needs a screen, and neither DISPLAY nor WAYLAND_DISPLAY is set.');
  const options = launchOptions();
  const port = await freePort();
  const browser = await chromium.launch({
    ...options,
    headless: !headed,
    slowMo: headed ? HEADED_PAUSE_MS : 0,
    args: [
      ...(options.args ?? []),
      ...STEADY_PIXELS,
      `--blink-settings=${BLINK_SETTINGS.join()}`,
      // These are the animations of the browser's own window, and not the page's.
      '--animation-duration-scale=0',
      `--js-flags=${V8_FLAGS.join(' ')}`,
      `--remote-debugging-port=${port}`,
      `--disable-features=${DISABLED_FEATURES.join()}`,
    ],
    // The command handles these itself, since it has more than the browser to clear away.
    handleSIGINT: false,
    handleSIGTERM: false,
    handleSIGHUP: false,
  });
  const devTools = await browser.newBrowserCDPSession();
  await keepPopupsEmpty(devTools);
  let isClosing = false;
  const deadEnd = await startDeadEnd();
  return {
    name: 'chromium',
    version: browser.version(),
    hasMedia: true,
    canPress: () => true,
    isOpen: () => !isClosing && browser.isConnected(),
    isAnswering: async () =>
      !isClosing &&
      devTools.send('Browser.getVersion').then(
        () => true,
        () => false,
      ),
    async newTab(tab) {
      const proxy = tab.onRefused && deadEnd.proxyExcept(tab.host);
      return newTab(await browser.newContext({ ...CONTEXT, proxy }), tab, {
        port,
        isHeaded: headed,
      });
    },
    close() {
      isClosing = true;
      return browser.close().finally(deadEnd.close);
    },
  };
}
