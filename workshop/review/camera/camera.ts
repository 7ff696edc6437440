import type { Browser, CDPSession, Page } from 'playwright';
import type { Outcome } from '../../../tools/preview/play-story.ts';
import { NARROW_WIDTH } from '../../../tools/preview/settings.tsx';
import type { Bundle } from '../bundle.ts';
import type { Mode, Size } from '../model.ts';
import type { ControlKind } from './controls.ts';
import { serve } from './serve.ts';
import type * as stage from './stage.ts';

declare const reviewStage: typeof stage;

/** The size at which the tests play the stories. */
const WINDOW = { width: 900, height: 700 };
const TALLEST = 2400;

interface Setting {
  mode: Mode;
  look?: stage.Look;
  width?: number;
  forced?: true;
}

// Narrow is last, because wrapping can move what is scrolled.
const SETTINGS: Setting[] = [
  { mode: 'light', look: { theme: 'light' } },
  { mode: 'dark', look: { theme: 'dark' } },
  { mode: 'forced-colors', forced: true },
  { mode: 'rtl', look: { direction: 'rtl' } },
  { mode: 'narrow', width: NARROW_WIDTH },
];

export interface Exposure {
  mode: Mode;
  control?: string;
  size: Size;
  png: string;
}

/**
 * One page that plays story after story, and photographs each where its play left it.
 * It speaks the DevTools protocol itself, since Playwright's screenshots take far longer.
 */
export class Camera {
  private window = { width: 0, height: 0 };
  private forced = false;

  private constructor(
    private readonly page: Page,
    private readonly devtools: CDPSession,
  ) {}

  static async open(browser: Browser, folder: string, code: Bundle): Promise<Camera> {
    const page = await browser.newPage({ viewport: null, locale: 'en-US', timezoneId: 'UTC' });
    const camera = new Camera(page, await page.context().newCDPSession(page));
    await page.goto(`${await serve(page, folder)}/iframe.html`);
    await page.addStyleTag({ content: code.styles });
    await page.addScriptTag({ content: code.script });
    await page.evaluate(() => reviewStage.prepare());
    return camera;
  }

  close(): Promise<void> {
    return this.page.close();
  }

  async play(storyId: string): Promise<Outcome> {
    await this.resize(WINDOW.width, WINDOW.height);
    return this.page.evaluate((id) => reviewStage.play(id), storyId);
  }

  async shootSettings(): Promise<Exposure[]> {
    const exposures: Exposure[] = [];
    for (const setting of SETTINGS) {
      exposures.push({ mode: setting.mode, ...(await this.expose(await this.arrange(setting))) });
    }
    return exposures;
  }

  /** The kinds of control that the story shows. */
  async controls(): Promise<ControlKind[]> {
    await this.arrange({});
    return this.page.evaluate(() => reviewStage.controlKinds());
  }

  async shootControls(kinds: ControlKind[]): Promise<Exposure[]> {
    if (kinds.length === 0) return [];
    const { page } = this;
    const exposures: Exposure[] = [];
    const shoot = async (mode: Mode, { key, label }: ControlKind): Promise<void> => {
      const box = await page.evaluate((kind) => reviewStage.around(kind), key);
      exposures.push({ mode, control: label, ...(await this.expose(box)) });
    };
    for (const kind of kinds) {
      const { x, y } = await page.evaluate((key) => reviewStage.aimAt(key), kind.key);
      await page.mouse.move(x, y);
      await shoot('hover', kind);
    }
    await page.mouse.move(WINDOW.width - 1, 0);
    // After a real key, the browser draws focus as it does for someone using the keyboard.
    await page.keyboard.press('Shift');
    for (const kind of kinds) {
      await page.evaluate((key) => reviewStage.focus(key), kind.key);
      await shoot('focus', kind);
    }
    return exposures;
  }

  private async resize(width: number, height: number): Promise<void> {
    if (width === this.window.width && height === this.window.height) return;
    this.window = { width, height };
    const metrics = { width, height, deviceScaleFactor: 1, mobile: false };
    await this.devtools.send('Emulation.setDeviceMetricsOverride', metrics);
  }

  private async arrange(setting: Omit<Setting, 'mode'>): Promise<stage.Box> {
    const { look = {}, width = WINDOW.width, forced = false } = setting;
    if (forced !== this.forced) {
      this.forced = forced;
      await this.page.emulateMedia({ forcedColors: forced ? 'active' : 'none' });
    }
    await this.resize(width, this.window.height);
    const box = await this.page.evaluate((each) => reviewStage.dress(each), look);
    await this.resize(width, Math.min(TALLEST, Math.max(box.height, this.window.height)));
    return box;
  }

  private async expose(box: stage.Box): Promise<Pick<Exposure, 'size' | 'png'>> {
    const size = { width: box.width, height: Math.min(box.height, TALLEST) };
    const { data } = await this.devtools.send('Page.captureScreenshot', {
      clip: { ...box, ...size, scale: 1 },
      captureBeyondViewport: box.width > this.window.width,
    });
    return { png: data, size: box.height > TALLEST ? { ...size, cutFrom: box.height } : size };
  }
}
