import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright';
import { asset } from '../../workshop/lib/assets.ts';
import { launchOptions } from '../../workshop/browser/launch-options.ts';
import { save } from '../../workshop/lib/files.ts';
import { sheetPage } from '../../workshop/review/sheet/page.ts';
import { reviewOf, savedPicture } from '../../workshop/review/fixtures/pictures.ts';
import { median, table, type Figures } from '../table.ts';

const MODES = ['light', 'dark', 'narrow', 'rtl', 'forced-colors'];
const NOTE = 'The gap is too large here.';
const RUNS = 9;

function writeSheet(folder: string, stories: number): string {
  const pictures = Array.from({ length: stories }, (_, at) =>
    MODES.map((mode) =>
      savedPicture(`Component${Math.floor(at / 10)} Story${at} ${mode}`, 'changed'),
    ),
  );
  save(folder, 'index.html', sheetPage(reviewOf(pictures.flat())));
  for (const name of ['sheet.js', 'sheet.css'] as const) save(folder, name, asset(name));
  return pathToFileURL(join(folder, 'index.html')).href;
}

/** The contact sheet with every picture changed, which is its most work. */
export async function sheetTable(scratch: string): Promise<string> {
  const sheets = [800, 80].map((stories) => ({
    name: `${stories} stories`,
    url: writeSheet(join(scratch, `sheet-${stories}`), stories),
    samples: [] as number[][],
  }));
  const browser = await chromium.launch(launchOptions());
  for (let run = 0; run < RUNS; run++) {
    for (const { url, samples } of sheets) {
      const page = await browser.newPage();
      const drawn = (): Promise<number> =>
        page.evaluate(
          'new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(performance.now()))))',
        );
      const perKey = async (keys: string): Promise<number> => {
        const start = await drawn();
        await page.keyboard.type(keys);
        return ((await drawn()) - start) / keys.length;
      };
      await page.goto(url);
      await page.waitForSelector('[data-item]');
      const load = await drawn();
      await page.getByRole('button', { name: 'Start reviewing' }).click();
      const approve = await perKey('a'.repeat(20));
      await page.keyboard.press('c');
      samples.push([load, approve, await perKey(NOTE)]);
      if ((await page.getByRole('textbox', { name: 'Note' }).inputValue()) !== NOTE)
        throw new Error('The sheet did not take the note.');
      await page.close();
    }
  }
  await browser.close();
  const medians = (at: number): Figures =>
    Object.fromEntries(
      sheets.map(({ name, samples }) => [name, median(samples.map((each) => each[at] ?? NaN))]),
    );
  const measures = ['Load (ms)', 'Approve by key (ms)', 'A letter in a note (ms)'];
  return table(
    sheets.map(({ name }) => name),
    ['80 stories'],
    measures.map((name, at) => [name, medians(at)]),
  );
}
