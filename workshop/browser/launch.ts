import type { Browser, BrowserName } from './browser.ts';
import { ensureBrowser } from './find-browser.ts';

/** Only Chromium is ever installed. The other drivers say how to install theirs. */
export async function installIfMissing(
  name: BrowserName,
  isOffline: boolean,
  signal: AbortSignal,
): Promise<void> {
  if (name !== 'chromium') return;
  const { thisMachine } = await import('./machine.ts');
  await ensureBrowser(thisMachine(signal), isOffline);
}

/** Each driver is loaded only when it is asked for. */
export async function launch(name: BrowserName): Promise<Browser> {
  switch (name) {
    case 'chromium':
      return (await import('./chromium.ts')).launchChromium();
    case 'firefox':
      return (await import('./firefox.ts')).launchFirefox();
    case 'webkit':
      return (await import('./webkit.ts')).launchWebKit();
  }
}
