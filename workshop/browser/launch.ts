import type { Browser } from './browser.ts';
import type { BrowserName } from '../contract/browser.ts';

/** Each driver is loaded only when it is asked for. Only Chromium can be `headed`. */
export async function launch(name: BrowserName, { headed = false } = {}): Promise<Browser> {
  switch (name) {
    case 'chromium':
      return (await import('./chromium.ts')).launchChromium({ headed });
    case 'firefox':
      return (await import('./firefox.ts')).launchFirefox();
    case 'webkit':
      return (await import('./webkit.ts')).launchWebKit();
  }
}
