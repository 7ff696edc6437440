import type { Browser, Page } from 'playwright';
import type { Feature, Shape } from './data.ts';

export interface Meter {
  page: Page;
  /** Main-thread CPU time, in milliseconds, of an action and the frames that draw it. */
  cpu(action: () => Promise<unknown>): Promise<number>;
  /** The mean of `cpu` over real presses of these keys. */
  perKey(keys: string[]): Promise<number>;
  /** The live JavaScript heap, in megabytes. */
  heap(): Promise<number>;
  close(): Promise<void>;
}

/** A fresh page with a contender loaded and the JSON parsed, but nothing mounted. */
export async function openMeter(
  browser: Browser,
  url: string,
  name: string,
  shape: Shape,
  feature: Feature | undefined,
): Promise<Meter> {
  const page = await browser.newPage({ viewport: { width: 800, height: 800 } });
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  // A peer can take minutes over one action on a busy machine.
  page.setDefaultTimeout(0);
  await page.goto(url);
  await page.evaluate((task) => window.harness.prepare(...task), [name, shape, feature] as const);
  const settle = (): Promise<unknown> => page.evaluate(() => window.harness.settle());
  await settle();

  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const metric = async (wanted: string): Promise<number> => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find((each) => each.name === wanted)?.value ?? NaN;
  };

  const cpu: Meter['cpu'] = async (action) => {
    const before = await metric('TaskDuration');
    await action();
    await settle();
    if (errors[0]) throw errors[0];
    return ((await metric('TaskDuration')) - before) * 1000;
  };
  return {
    page,
    cpu,
    perKey: async (keys) => {
      let total = 0;
      for (const key of keys) total += await cpu(() => page.keyboard.press(key));
      return total / keys.length;
    },
    heap: async () => {
      await session.send('HeapProfiler.collectGarbage');
      return (await metric('JSHeapUsedSize')) / 1e6;
    },
    close: () => page.close(),
  };
}
