import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { overflowAt320, violations } from './measure.ts';
import { build, chooseInToolbar, components, openDocs, overviewOf, root } from './window.ts';

const TOKENS = '?path=/docs/tokens--overview';

describe('the docs pages', () => {
  test('Storybook builds with no warning', () => {
    expect(build.stderr).toBe('');
    expect(build.stdout).not.toMatch(/\bwarn/i);
  });

  test('it opens on the welcome page, which has an icon and leads to every component', async (t) => {
    const { page, preview } = await openDocs('', t);
    for (const name of components) await preview.getByRole('link', { name, exact: true }).waitFor();
    expect(await violations(preview)).toEqual([]);
    expect(await page.locator('link[rel=icon]').getAttribute('href')).toBe('./favicon.svg');
    expect(await (await fetch(`${root}favicon.svg`)).text()).toBe(
      readFileSync('stories/public/favicon.svg', 'utf8'),
    );
    await preview.getByRole('link', { name: 'Tokens' }).click();
    await page.waitForURL(/tokens--overview/);
  });

  test.for(['light', 'dark'])('the tokens page shows every token, in %s', async (theme, t) => {
    const opened = await openDocs(`${TOKENS}&globals=theme:${theme}`, t);
    const { preview } = opened;
    expect(await preview.locator('html').getAttribute('data-theme')).toBe(theme);
    const declared = new Set(
      readFileSync('src/styles/tokens.css', 'utf8').match(/--cw-[\w-]+(?=:)/g),
    );
    declared.delete('--cw-color-scheme');
    const listed = await preview.getByRole('rowheader').getByRole('code').allTextContents();
    expect(new Set(listed)).toEqual(declared);
    expect(await preview.getByText('fails AA').count()).toBe(0);
    expect(await violations(preview)).toEqual([]);
    expect(await overflowAt320(opened)).toBe(0);
  });

  test('a colour that passes on white fails for its weakest pair', async (t) => {
    const { preview } = await openDocs('', t);
    await preview.addStyleTag({ content: '[data-theme=light] { --cw-color-text-muted: #747474 }' });
    await preview.getByRole('link', { name: 'Tokens' }).click();
    const row = preview.getByRole('row', { name: /^--cw-color-text-muted/ });
    expect(await row.getByRole('cell').first().textContent()).toMatch(/#747474fails AA/);
  });

  test('what was typed in an example outlasts a change of theme', async (t) => {
    const { page, preview } = await openDocs(overviewOf('OrderForm'), t);
    const field = preview.locator('.docs-example').getByLabel('First name');
    await field.click();
    await page.keyboard.type('Ada');
    await chooseInToolbar(page, 'Theme', 'Dark');
    await preview.locator('html[data-theme=dark]').waitFor();
    await preview.locator('.docs-tile[aria-busy=false]').first().waitFor();
    expect(await field.inputValue()).toBe('Ada');
  });

  test('ModeToggle’s example and the toolbar both theme the whole page', async (t) => {
    const { page, preview } = await openDocs(`${overviewOf('ModeToggle')}&globals=theme:dark`, t);
    const example = preview.locator('.docs-example');
    await example.getByRole('button', { name: 'Toggle mode', pressed: true }).click();
    await page.getByTitle('Theme', { exact: true }).getByText('Light').waitFor();
    expect(await preview.locator('html').getAttribute('data-theme')).toBe('light');
    await chooseInToolbar(page, 'Theme', 'Dark');
    await example.getByRole('button', { name: 'Toggle mode', pressed: true }).waitFor();
  });

  test('a type is a link to what it means, and sample letters are no shortcut', async (t) => {
    const { preview } = await openDocs(overviewOf('MultiLevelList'), t);
    await preview.getByRole('link', { name: 'List', exact: true }).first().click();
    expect(await preview.locator(':target').textContent()).toMatch(/^type List\b.* = /s);
    const typing = preview
      .getByRole('table', { name: 'Keys' })
      .getByRole('row', { name: 'Typing' });
    expect(await typing.getByRole('rowheader').first().textContent()).toBe('Any letters');
  });
});
