// An ordinary Firefox, over WebDriver BiDi.
import type { Browser } from './browser.ts';
import { connect, type Send } from './socket.ts';
import { launchWith, type Driver } from './webdriver/browser.ts';
import { findProgram, startInFolder } from './webdriver/program.ts';
import { startProxy } from './webdriver/proxy.ts';

const PLACES = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  `${process.env.PROGRAMFILES}\\Mozilla Firefox\\firefox.exe`,
];

const INSTALLS: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'brew install --cask firefox',
  win32: 'winget install Mozilla.Firefox',
};

function preferences(proxyPort: number): string {
  const all = {
    'network.proxy.type': 1,
    'network.proxy.allow_hijacking_localhost': true,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': proxyPort,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': proxyPort,
    'network.proxy.failover_direct': false,
    // No requests of Firefox's own.
    'services.settings.server': 'data:,#remote-settings-dummy/v1',
    'media.gmp-manager.updateEnabled': false,
    'network.dns.disablePrefetch': true,
    'extensions.systemAddon.update.enabled': false,
    'dom.push.connection.enabled': false,
    // Light, in English, and with Tab stopping at links, on every system.
    'layout.css.prefers-color-scheme.content-override': 1,
    'intl.accept_languages': 'en-US',
    'accessibility.tabfocus': 7,
    'general.smoothScroll': false,
    'ui.useOverlayScrollbars': 1,
    'ui.scrollbarFadeBeginDelay': 0,
    'ui.scrollbarFadeDuration': 0,
    'ui.caretBlinkTime': 0,
    // Headless, it would claim to have no pointer that can hover.
    'ui.primaryPointerCapabilities': 6,
    'ui.allPointerCapabilities': 6,
    // One process serves every page, which saves starting one for each.
    'fission.autostart': false,
    'dom.ipc.processPrelaunch.enabled': false,
    'browser.sessionhistory.max_total_viewers': 0,
  };
  return Object.entries(all)
    .map((entry) => `user_pref(${JSON.stringify(entry).slice(1, -1)});`)
    .join('\n');
}

async function drive(send: Send, script: string): Promise<Driver> {
  const { capabilities } = await send<{ capabilities: { browserVersion: string } }>('session.new', {
    capabilities: {},
  });
  const { context } = await send<{ context: string }>('browsingContext.create', { type: 'tab' });
  await send('script.addPreloadScript', { functionDeclaration: `() => {${script}}` });
  return {
    version: capabilities.browserVersion,
    navigate: (url) => send('browsingContext.navigate', { context, url, wait: 'interactive' }),
    async evaluate(expression) {
      const { result, exceptionDetails } = await send<{
        result?: { value?: unknown };
        exceptionDetails?: { text: string };
      }>('script.evaluate', { expression, target: { context }, awaitPromise: true });
      if (exceptionDetails) throw new Error(exceptionDetails.text.replace(/^Error: /, ''));
      return result?.value;
    },
    perform: (actions) => send('input.performActions', { context, actions }),
    setViewport: (viewport) =>
      send('browsingContext.setViewport', { context, viewport, devicePixelRatio: 1 }),
    async screenshot(box) {
      const request = { context, origin: 'document', clip: { type: 'box', ...box } };
      const { data } = await send<{ data: string }>('browsingContext.captureScreenshot', request);
      return Buffer.from(data, 'base64');
    },
  };
}

export async function launchFirefox(): Promise<Browser> {
  const firefox = process.env.FIREFOX_PATH || findProgram(['firefox', 'firefox-esr'], PLACES);
  if (!firefox) {
    const install = INSTALLS[process.platform] ?? 'sudo apt-get install firefox-esr';
    throw new Error(`Firefox was not found. Set FIREFOX_PATH, or run:\n\n  ${install}\n`);
  }
  return launchWith('firefox', async ({ script, ...rest }, onClose) => {
    const proxy = await startProxy(rest);
    onClose(proxy.close);
    const program = await startInFolder({ 'user.js': preferences(proxy.port) }, (profile) => ({
      command: [
        firefox,
        '--headless',
        '--no-remote',
        '--remote-debugging-port=0',
        '--profile',
        profile,
      ],
      env: { MOZ_REMOTE_SETTINGS_DEVTOOLS: '1', MOZ_CRASHREPORTER_DISABLE: '1' },
    }));
    onClose(program.stop);
    const address = await program.until(
      async (said) => /BiDi listening on (ws:\S+)\s/.exec(said)?.[1],
    );
    return { driver: await drive(await connect(`${address}/session`), script), proxy };
  });
}
