import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { expect, inject, onTestFinished, test } from 'vitest';
import { launchOptions } from '../workshop/browser/launch-options.ts';
import { appWith } from './support/install.ts';
import { CHECKOUT, npm, run } from './support/run.ts';

const RENDER = `
  import { createElement } from 'react';
  import { renderToString } from 'react-dom/server';
  import { OrderForm } from 'component-workshop';
  console.log(renderToString(createElement(OrderForm, { className: 'p-px' })));`;

test("set up as the docs say, Tailwind's utilities and tokens win, and its reset does not", async () => {
  const app = await appWith(
    inject('tarball'),
    'react',
    'react-dom',
    'tailwindcss@4',
    '@tailwindcss/cli@4',
  );
  const html = await run(app, process.execPath, '--input-type=module', '-e', RENDER);
  await writeFile(join(app, 'index.html'), html);
  const docs = await readFile(join(CHECKOUT, 'docs/components.md'), 'utf8');
  const documented = docs.match(/```css\n(@layer[^]*?)```/)?.[1] ?? '';

  const browser = await chromium.launch(launchOptions());
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const looksWith = async (css: string): Promise<Record<string, string>> => {
    await writeFile(join(app, 'in.css'), css);
    const built = await npm(app, 'exec', '--no', '--', 'tailwindcss', '--input', 'in.css');
    await page.setContent(`<!doctype html><style>${built}</style>${html}`);
    return page.locator('form').evaluate((form) => {
      const button = getComputedStyle(form.querySelector('button') ?? form);
      const { padding } = getComputedStyle(form);
      return { utility: padding, token: button.backgroundColor, ours: button.paddingLeft };
    });
  };

  expect(await looksWith(documented)).toEqual({
    utility: '1px',
    token: 'rgb(11, 107, 87)',
    ours: '16px',
  });
  // The default stylesheet is in no layer, so it wins over them all.
  expect(await looksWith(documented.replace('styles.layer.css', 'styles.css'))).toEqual({
    utility: '24px',
    token: 'rgb(61, 78, 216)',
    ours: '16px',
  });
});
