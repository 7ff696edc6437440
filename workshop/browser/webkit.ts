// WebKitGTK's MiniBrowser, over WebDriver, on an X server of its own.
import { PNG } from 'pngjs';
import type { Box, Size } from '../contract/geometry.ts';
import { freePort } from '../lib/listen.ts';
import { PageLeft, type Browser } from './browser.ts';
import { launchWith, type Driver } from './webdriver/browser.ts';
import { findProgram, startInFolder } from './webdriver/program.ts';
import { startProxy } from './webdriver/proxy.ts';

/** With no window manager, the window under the pointer has focus. On this screen it always is. */
const SCREEN = ['-screen', '0', '16x16x24'];
/** Without this, the toolbar keeps the window wider than 320 px. */
const NARROW_TOOLBAR = '* { min-width: 0; padding: 0; margin: 0; border-width: 0 }';
const TALLEST_WINDOW = 4000;
/** The tool's script stops the page's own frames, so the browser's function is kept before it. */
const KEEP_REAL_FRAME = 'window.__workshopFrame = requestAnimationFrame.bind(window);';
const REAL_FRAME = '(window.__workshopFrame ?? requestAnimationFrame)';
/**
 * A screenshot waits for a repaint, so a speck changes between two clear colours until it comes.
 * A curve's edge depends on how much of it is repainted, so all is: every element inherits
 * `print-color-adjust`, which only a printer heeds.
 * The frames that are waited for push out one that was drawn before a resize.
 */
const START_REPAINTING = `(async () => {
  const root = document.documentElement;
  const timing = { id: 'workshop-repaint', duration: 40, iterations: Infinity };
  const speck = root.appendChild(document.createElement('workshop-speck'));
  speck.style = 'position: fixed; top: 0; padding: 1px';
  speck.animate({ backgroundColor: ['#0000', '#fff0'] }, timing);
  root.animate({ printColorAdjust: ['economy', 'exact'] }, timing);
  for (let frame = 0; frame < 4; frame++) await new Promise(${REAL_FRAME});
})()`;
const STOP_REPAINTING = `(() => {
  for (const each of document.getAnimations()) if (each.id === 'workshop-repaint') each.cancel();
  document.querySelector('workshop-speck').remove();
})()`;

/** Scrollbars lie over the page and fade. They can be hidden only before they are first drawn. */
const HIDE_SCROLLBARS = `{
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('* { scrollbar-width: none !important }');
  document.adoptedStyleSheets.push(sheet);
}`;

type Send = <Value>(path: string, body?: object) => Promise<Value>;

function sender(root: string): Send {
  return async (path, body) => {
    const reply = await fetch(root + path, {
      method: body ? 'POST' : 'GET',
      body: body && JSON.stringify(body),
    });
    const { value } = await reply.json();
    if (reply.ok) return value;
    throw /before the unload/.test(value.message)
      ? new PageLeft()
      : new Error(value.message || value.error);
  };
}

async function drive(root: string, proxyPort: number, hasScript: boolean): Promise<Driver> {
  const address = `127.0.0.1:${proxyPort}`;
  const alwaysMatch = {
    proxy: { proxyType: 'manual', httpProxy: address, sslProxy: address },
    timeouts: { script: 3_600_000 },
  };
  const { sessionId, capabilities } = await sender(root)<{
    sessionId: string;
    capabilities: { browserVersion: string };
  }>('/session', { capabilities: { alwaysMatch } });
  const send = sender(`${root}/session/${sessionId}`);
  const evaluate = <Value>(expression: string): Promise<Value> =>
    send('/execute/sync', { script: `return ${expression}`, args: [] });
  const toolbar = await evaluate<number>('outerHeight - innerHeight');
  let viewport: Size = { width: 0, height: 0 };

  async function resize({ width, height }: Size): Promise<void> {
    const { width: given } = await send<Size>('/window/rect', { width, height: height + toolbar });
    if (given !== width) throw new Error(`WebKit's window cannot be ${width} px wide.`);
    // The page hears of it a little later.
    await evaluate(
      `new Promise(function look(done) { innerWidth === ${width} && innerHeight === ${height} ? done() : ${REAL_FRAME}(() => look(done)) })`,
    );
  }

  async function windowPixels(): Promise<PNG> {
    await evaluate(START_REPAINTING);
    const png = await send<string>('/screenshot');
    await evaluate(STOP_REPAINTING);
    return PNG.sync.read(Buffer.from(png, 'base64'));
  }

  /** It can photograph only its window, so a larger box is put together from parts. */
  async function screenshot(box: Box): Promise<Buffer> {
    const whole = new PNG(box);
    const scrolled = (): Promise<[number, number]> =>
      evaluate('[scrollX, scrollY].map(Math.round)');
    const scroll = (left: number, top: number): Promise<unknown> =>
      evaluate(`scrollTo({ left: ${left}, top: ${top}, behavior: 'instant' })`);
    const start = await scrolled();
    const isLarge = box.width > viewport.width || box.height > viewport.height;
    const window = isLarge
      ? {
          width: Math.max(box.x + box.width, viewport.width),
          height: Math.min(Math.max(box.y + box.height, viewport.height), TALLEST_WINDOW),
        }
      : viewport;
    if (isLarge) await resize(window);
    for (let done = 0; done < box.height; done += window.height) {
      if (isLarge) await scroll(0, box.y + done);
      const [left, top] = isLarge ? await scrolled() : start;
      const part = await windowPixels();
      const x = box.x - left;
      const y = box.y + done - top;
      const width = Math.min(box.width, part.width - x);
      const height = Math.min(box.height - done, part.height - y);
      if (Math.min(x, y) >= 0 && Math.min(width, height) > 0)
        PNG.bitblt(part, whole, x, y, width, height, 0, done);
    }
    if (isLarge) await resize(viewport).then(() => scroll(...start));
    return PNG.sync.write(whole, { deflateLevel: 1, filterType: 0 });
  }

  return {
    version: capabilities.browserVersion,
    async navigate(url) {
      // Only the proxy can add the script.
      if (hasScript && !url.startsWith('http:'))
        throw new Error('WebKit can check only a Storybook or a page that is served over http.');
      await send('/url', { url });
    },
    evaluate,
    perform: (actions) => send('/actions', { actions }),
    setViewport: (size) => resize((viewport = size)),
    screenshot,
  };
}

export async function launchWebKit(): Promise<Browser> {
  if (process.platform !== 'linux') throw new Error('WebKit can be driven only on Linux.');
  if (['WebKitWebDriver', 'Xvfb'].some((name) => !findProgram([name]))) {
    throw new Error(
      'WebKit was not found. Run:\n\n  sudo apt-get install webkit2gtk-driver xvfb\n',
    );
  }
  return launchWith('webkit', async (options, onClose) => {
    const proxy = await startProxy({
      ...options,
      script: options.script && KEEP_REAL_FRAME + HIDE_SCROLLBARS + options.script,
    });
    onClose(proxy.close);
    // The server picks a free display and prints its number, which xvfb-run cannot do without a race.
    const screen = await startInFolder({}, () => ({
      command: ['Xvfb', '-displayfd', '1', '-nolisten', 'tcp', ...SCREEN],
      env: {},
    }));
    onClose(screen.stop);
    const display = await screen.until(async (said) => /^(\d+)\n/m.exec(said)?.[1]);
    const port = await freePort();
    const program = await startInFolder({ 'gtk-3.0/gtk.css': NARROW_TOOLBAR }, (folder) => ({
      command: ['WebKitWebDriver', `--port=${port}`],
      env: {
        DISPLAY: `:${display}`,
        GDK_BACKEND: 'x11',
        LC_ALL: 'C.UTF-8',
        NO_AT_BRIDGE: '1',
        XDG_CONFIG_HOME: folder,
        XDG_DATA_HOME: folder,
        // Otherwise a tile goes now to the GPU and now to the CPU, which draw a curve differently.
        WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1',
      },
    }));
    onClose(program.stop);
    const root = `http://127.0.0.1:${port}`;
    await program.until(() => sender(root)('/status').catch(() => undefined));
    return { driver: await drive(root, proxy.port, options.script !== ''), proxy };
  });
}
