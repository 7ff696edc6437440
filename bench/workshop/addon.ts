// The time from a save to its result in the addon's panel, with the browser already warm.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { startDevServer } from '../../workshop/addon/fixtures/dev-server.ts';
import { writeProject } from '../../workshop/addon/fixtures/project.ts';
import { openPanel } from '../../workshop/addon/fixtures/window.ts';
import { launchOptions } from '../../workshop/browser/launch-options.ts';
import { median, table, type Figures } from '../table.ts';

const SAVES = 5;

/** The file is saved as it is, which the dev server takes for an edit. */
async function secondsAfterSave(
  project: string,
  story: string,
  file: string,
): Promise<number | undefined> {
  const server = await startDevServer(project);
  const browser = await chromium.launch(launchOptions());
  try {
    const { panel } = await openPanel(
      await browser.newPage(),
      `${server.url}?path=/story/${story}`,
    );
    const passed = panel.getByText('Passed', { exact: true });
    await panel.getByRole('checkbox', { name: 'Check on save' }).check();
    await passed.waitFor();
    const seconds: number[] = [];
    for (let save = 0; save < SAVES; save++) {
      const start = performance.now();
      writeFileSync(join(project, file), readFileSync(join(project, file)));
      await panel.getByText('Out of date').waitFor();
      // Playwright's own waiting looks only twice a second.
      await panel.evaluate(async (region) => {
        while (region.textContent.includes('Out of date')) await new Promise(requestAnimationFrame);
      });
      seconds.push((performance.now() - start) / 1000);
      await passed.waitFor();
    }
    return median(seconds);
  } finally {
    await browser.close();
    server.process.kill();
  }
}

export async function addonTable(scratch: string): Promise<string> {
  const small = join(scratch, 'addon');
  writeProject(small);
  rmSync(join(small, 'workshop.config.js'));
  const here = join(import.meta.dirname, '../..');
  const cases = [
    ['Two buttons, default modes', small, 'lamp--switches', 'lamp.css'],
    ['ModeToggle here, five modes', here, 'components-modetoggle--light', 'src/styles/tokens.css'],
    [
      'ItemsList here, five modes',
      here,
      'components-itemslist--populated',
      'src/styles/tokens.css',
    ],
  ] as const;
  const column = 'From save to result (s)';
  const rows: [string, Figures][] = [];
  for (const [name, project, story, file] of cases)
    rows.push([name, { [column]: await secondsAfterSave(project, story, file) }]);
  return table([column], [], rows);
}
