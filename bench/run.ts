import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium, type Browser } from 'playwright';
import { build, preview, type InlineConfig } from 'vite';
import { launchOptions } from '../workshop/browser/launch-options.ts';
import type { Shape } from './data.ts';
import { openMeter } from './meter.ts';
import { gzippedSize } from './size.ts';
import { suites, type Sample, type Suite } from './suites.ts';
import { median, table, type Figures } from './table.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '5' }, without: { type: 'string', multiple: true } },
});
const runs = Number(values.runs);
const known = [...Object.keys(suites), 'size'];
const chosen = positionals.length > 0 ? positionals : known;
if (!chosen.every((name) => known.includes(name)) || !Number.isInteger(runs) || runs < 1) {
  console.error(`Usage: npm run bench -- [${known.join(' ')}] [--runs 5] [--without contender]`);
  process.exit(2);
}
const isWanted = (contender: string): boolean => !values.without?.includes(contender);

async function compare(browser: Browser, url: string, suite: Suite, shape: Shape): Promise<string> {
  const contenders = suite.contenders.filter(isWanted);
  const samples = new Map(contenders.map((name): [string, Sample[]] => [name, []]));
  // Interleaved, so that a slow spell of the machine falls on all of them alike.
  for (let run = 0; run < runs; run++) {
    for (const [name, taken] of samples) {
      const meter = await openMeter(browser, url, name, shape);
      try {
        taken.push(await suite.measure(meter, shape, name));
      } catch (cause) {
        throw new Error(`${name} did not do what was measured.`, { cause });
      }
      await meter.close();
    }
  }

  const medians = (measure: string): Figures =>
    Object.fromEntries(
      [...samples].map(([name, taken]) => [
        name,
        median(taken.flatMap((each) => each[measure] ?? [])),
      ]),
    );
  const measures = Object.keys([...samples.values()][0]?.[0] ?? {});
  return table(
    contenders,
    suite.peers,
    measures.map((measure) => [measure, medians(measure)]),
  );
}

const site: InlineConfig = {
  configFile: false,
  logLevel: 'error',
  root: join(import.meta.dirname, 'page'),
  build: { outDir: '../dist', emptyOutDir: true },
  preview: { host: 'localhost', port: 0 },
};
await build(site);
const server = await preview(site);
const browser = await chromium.launch(launchOptions());
try {
  console.log(
    `Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0]?.model}, median of ${runs}`,
  );
  for (const [name, suite] of Object.entries(suites)) {
    for (const shape of chosen.includes(name) ? suite.shapes : []) {
      console.log(`\n${name}: ${shape.count.toLocaleString('en')}, ${shape.kind}\n`);
      console.log(await compare(browser, server.resolvedUrls?.local[0] ?? '', suite, shape));
    }
  }
  if (chosen.includes('size')) {
    const peers = suites.tree?.peers ?? [];
    const sizes: Figures = {};
    for (const name of ['ours', ...peers]) sizes[name] = await gzippedSize(name);
    console.log(`\nsize\n\n${table(['ours', ...peers], peers, [['Gzipped (kB)', sizes]])}`);
  }
} finally {
  await browser.close();
  await server.close();
}
