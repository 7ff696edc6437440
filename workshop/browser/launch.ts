import type { Browser, BrowserName } from './browser.ts';

/** Each driver is loaded only when it is asked for. */
export async function launch(name: BrowserName): Promise<Browser> {
  switch (name) {
    case 'chromium':
      return (await import('./chromium.ts')).launchChromium();
    case 'firefox':
    case 'webkit':
      throw new Error(`This version cannot drive ${name}. Leave out --browser to use Chromium.`);
  }
}
