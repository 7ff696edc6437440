import { parseArgs } from 'node:util';
import { buildWorkshop } from '../../tools/build/workshop.ts';
import { installBrowserIfMissing } from '../../tools/testing/install-browser.ts';
import { withScratch } from '../../workshop/lib/files.ts';
import { addonTable } from './addon.ts';
import { controlsTable } from './controls.ts';
import { growthTable } from './growth.ts';
import { peerTable } from './peer.ts';
import { sheetTable } from './sheet.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '3' } },
});

const SUITES: Record<string, (scratch: string) => Promise<string>> = {
  check: (scratch) => peerTable(scratch, Number(values.runs)),
  growth: growthTable,
  controls: controlsTable,
  sheet: sheetTable,
  addon: addonTable,
};

await installBrowserIfMissing();
await buildWorkshop();
await withScratch(async (scratch) => {
  for (const [name, suite] of Object.entries(SUITES)) {
    if (positionals.length === 0 || positionals.includes(name))
      console.log(`\nworkshop: ${name}\n\n${await suite(scratch)}`);
  }
});
