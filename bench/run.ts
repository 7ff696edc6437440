import { spawnSync } from 'node:child_process';
import { cpus, loadavg } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium, type Browser } from 'playwright';
import { build, preview, type InlineConfig } from 'vite';
import { launchOptions } from '../workshop/browser/launch-options.ts';
import type { Shape } from './data.ts';
import { openMeter } from './meter.ts';
import { gzippedSize, IMPORTS } from './size.ts';
import { suites, type Sample, type Suite } from './suites.ts';
import { median, table, type Figures } from './table.ts';
import { installBrowserIfMissing } from '../tools/testing/install-browser.ts';

await installBrowserIfMissing();

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '5' },
    without: { type: 'string', multiple: true },
    count: { type: 'string' },
  },
});
const runs = Number(values.runs);
const known = [...Object.keys(suites), 'size', 'workshop'];
const chosen = positionals.length > 0 ? positionals : known;
if (!chosen.every((name) => known.includes(name)) || !Number.isInteger(runs) || runs < 1) {
  console.error(
    `Usage: npm run bench -- [${known.join(' ')}] [--runs 5] [--count 100000] [--without contender]`,
  );
  process.exit(2);
}
const isWanted = (contender: string): boolean => !values.without?.includes(contender);

async function compare(browser: Browser, url: string, suite: Suite, shape: Shape): Promise<string> {
  const contenders = suite.contenders.filter(isWanted);
  const samples = new Map(contenders.map((name): [string, Sample[]] => [name, []]));
  // Interleaved, so that a slow spell of the machine falls on all of them alike.
  for (let run = 0; run < runs; run++) {
    for (const [name, taken] of samples) {
      const meter = await openMeter(browser, url, name, shape, suite.feature);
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

async function runSuites(wanted: [string, Suite][]): Promise<void> {
  await build(site);
  const server = await preview(site);
  const browser = await chromium.launch(launchOptions());
  try {
    console.log(
      `Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0]?.model}, median of ${runs}`,
    );
    for (const [name, suite] of wanted) {
      for (const shape of suite.shapes) {
        if (values.count && Number(values.count) !== shape.count) continue;
        const figures = await compare(browser, server.resolvedUrls?.local[0] ?? '', suite, shape);
        const load = `load ${loadavg()[0]?.toFixed(1)}`;
        console.log(`\n${name}: ${shape.count.toLocaleString('en')}, ${shape.kind}, ${load}\n`);
        console.log(figures);
      }
    }
  } finally {
    await browser.close();
    await server.close();
  }
}

const wanted = Object.entries(suites).filter(([name]) => chosen.includes(name));
if (wanted.length > 0) await runSuites(wanted);

if (chosen.includes('size')) {
  const sizes: Figures = {};
  for (const [name, source] of Object.entries(IMPORTS)) {
    if (isWanted(name)) sizes[name] = await gzippedSize(source);
  }
  const names = Object.keys(sizes);
  console.log(`\nsize\n\n${table(names, names.slice(1), [['Gzipped (bytes)', sizes]])}`);
}

if (chosen.includes('workshop')) {
  // Through a shell, as on Windows npm is a script.
  const { status } = spawnSync('npm run --prefix workshop --silent bench', {
    cwd: import.meta.dirname,
    shell: true,
    stdio: 'inherit',
  });
  process.exitCode = status ?? 1;
}
