import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { chromium, type Browser, type Locator, type Page } from 'playwright';
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { launchOptions } from '../workshop/browser/launch-options.ts';
import { writeExamples } from './support/examples.ts';
import { appWith } from './support/install.ts';
import { tool } from './support/run.ts';
import { serve, type Site } from './support/serve.ts';

let browser: Browser;
beforeAll(async () => {
  browser = await chromium.launch(launchOptions());
});
afterAll(() => browser.close());

const field = (form: Locator, label: string): Locator => form.getByLabel(label, { exact: true });
const says = (region: Locator, text: string): Promise<void> =>
  expect.poll(() => region.allTextContents()).toEqual([text]);
const styleOf = (element: Locator, property: string): Promise<string> =>
  element.evaluate((node, name) => getComputedStyle(node).getPropertyValue(name), property);

/** The place and paint of everything that the components show, one line an element. */
const looks = (page: Page): Promise<string[]> =>
  page.locator('.cw-root, .cw-root :visible:not(.cw-visually-hidden)').evaluateAll((elements) =>
    elements.map((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      const { font, color, background, borderWidth, borderRadius, outline } =
        getComputedStyle(element);
      const paint = [font, color, background, borderWidth, borderRadius, outline];
      return [element.localName, element.classList, x, y, width, height, ...paint].join(' | ');
    }),
  );

async function order(form: Locator, firstName: string, color: string): Promise<void> {
  const typed = { Prénom: firstName, Nom: 'Curie', Courriel: 'curie@example.com', Quantité: '2' };
  for (const [label, text] of Object.entries(typed)) await field(form, label).fill(text);
  await field(form, 'Couleur').selectOption({ label: color });
  await form.getByRole('button').click();
}

// The oldest React that the package allows, and the newest.
describe.each([
  { react: '18.2.0', types: '18' },
  { react: '19', types: '19' },
])('an empty app on React $react', ({ react, types }) => {
  let app: string;
  let site: Site;

  beforeAll(async () => {
    const peers = ['react', 'react-dom'].flatMap((name) => [
      `${name}@${react}`,
      `@types/${name}@${types}`,
    ]);
    app = await appWith(inject('tarball'), ...peers, '@types/node@20');
    await cp(join(import.meta.dirname, 'app'), app, { recursive: true });
    site = await serve(app);
    return site.stop;
  });

  /** The hydrated page. Anything that the browser logs fails the test, a blocked style or image too. */
  async function visit(): Promise<Page> {
    const page = await browser.newPage({ viewport: { width: 1100, height: 1500 } });
    const logged: string[] = [];
    page.on('pageerror', (error) => logged.push(error.message));
    page.on('console', (message) => {
      // The browser itself reports each refusal by the server.
      const isRefusal = message.location().url.endsWith('/api/orders');
      if (['warning', 'error'].includes(message.type()) && !isRefusal) logged.push(message.text());
    });
    onTestFinished(async () => {
      await page.close();
      expect(logged).toEqual([]);
    });
    await page.goto(site.url);
    await page.locator('body[data-hydrated]').waitFor({ state: 'attached' });
    return page;
  }

  test('type-checks, and so does every example in the README and the docs', async () => {
    expect(await writeExamples(join(app, 'examples'))).toBeGreaterThan(0);
    await tool(app, 'tsc');
  });

  test('renders all six components on the server, with no warning', async () => {
    const html = await (await fetch(site.url)).text();
    for (const text of ['Mode sombre', 'Crèmerie', 'Citron', 'Commander', 'Farine', 'Candide']) {
      expect(html).toContain(text);
    }
    // Warnings arrive by a pipe of their own, so a second round trip lets the first's be read.
    await fetch(site.url);
    expect(site.warnings()).toBe('');
  });

  test('loads and filters a controlled tree', async () => {
    const page = await visit();
    const rows = (): Promise<string[]> => page.getByRole('treeitem').allTextContents();
    await page.getByRole('treeitem', { name: 'Fruits' }).press('ArrowRight');
    await expect.poll(rows).toEqual(['Crèmerie', 'Fruits', 'Pêches', 'Poires']);
    await page.getByLabel('Filtrer').fill('peche');
    await expect.poll(rows).toEqual(['Fruits', 'Pêches']);
  });

  test('selects an item and looks up an author', async () => {
    const page = await visit();
    await page.getByRole('option', { name: 'Miel' }).click();
    await page.getByRole('option', { name: 'Miel', selected: true }).waitFor();
    await page.getByLabel('Livre').selectOption('Candide');
    await page.getByText('Écrit par Voltaire').waitFor();
  });

  test('keeps two orders apart while the server refuses one and drops the other', async () => {
    const page = await visit();
    const mine = page.getByRole('form', { name: 'Pour moi' });
    const gift = page.getByRole('form', { name: 'Pour offrir' });
    await order(mine, 'Marie', 'Vert');
    await says(mine.getByRole('alert'), 'Cette couleur est épuisée.');
    await order(gift, 'Pierre', 'Bleu');
    await says(gift.getByRole('status'), 'L’envoi a échoué. Réessayez.');
    await says(page.getByRole('alert'), 'Cette couleur est épuisée.');

    await field(mine, 'Couleur').selectOption('red');
    for (const form of [mine, gift]) {
      await form.getByRole('button').click();
      await says(form.getByRole('status'), 'Commande envoyée.');
    }
    const both = { lastName: 'Curie', email: 'curie@example.com', quantity: 2 };
    expect(await (await fetch(`${site.url}/api/orders`)).json()).toEqual([
      { ...both, firstName: 'Marie', color: 'red' },
      { ...both, firstName: 'Pierre', color: 'blue' },
    ]);
  });

  test('edits a recipe, which is still edited after a reload', async () => {
    const page = await visit();
    const form = page.getByRole('form', { name: 'Modifier la recette' });
    await form.getByRole('button', { name: 'Ajouter un ingrédient' }).click();
    await page.keyboard.type('Sel');
    await field(form, 'Monter la ligne 3').click();
    await field(form, 'Retirer la ligne 1').click();
    await field(form, 'Parts').press('ArrowUp');
    await page.keyboard.press('Enter');
    await says(form.getByRole('status'), 'Recette enregistrée.');
    await page.reload();
    const values = ['Parts', 'Ingrédient 1', 'Dose 2'].map((name) =>
      field(form, name).inputValue(),
    );
    expect(await Promise.all(values)).toEqual(['5', 'Sel', '1/2 l']);
  });

  test('answers a megabyte in each kind of field with a message, and keeps it', async () => {
    const page = await visit();
    const megabyte = 'crêpe 8 '.repeat(2 ** 17);
    const limit = (most: number): string => `Saisissez ${most} caractères au plus.`;
    for (const [name, label, message] of [
      ['Pour moi', 'Prénom', limit(200)],
      ['Pour moi', 'Courriel', limit(254)],
      ['Pour moi', 'Quantité', 'Saisissez un entier de 1 à 5.'],
      ['Modifier la recette', 'Résumé', limit(100)],
      ['Modifier la recette', 'Dose 1', limit(200)],
    ] as const) {
      const form = page.getByRole('form', { name });
      await field(form, label).fill(megabyte);
      await form.locator('[type=submit]').click();
      await expect.poll(() => form.getByRole('alert').allTextContents()).toContain(message);
      expect(await field(form, label).inputValue()).toHaveLength(2 ** 20);
      await field(form, label).clear();
    }
  });

  test('under its Content-Security-Policy, the windowed tree and an icon are drawn', async () => {
    const page = await visit();
    expect((await page.getByRole('tree').boundingBox())?.height).toBeGreaterThan(0);
    await page.getByRole('button', { name: 'Enregistrer' }).click();
    const notice = page.getByRole('paragraph').filter({ hasText: 'Recette enregistrée.' });
    const withIcon = await notice.screenshot();
    await notice.evaluate(() =>
      document.styleSheets[0]?.insertRule('.cw-notice::before { visibility: hidden }'),
    );
    expect(withIcon.equals(await notice.screenshot())).toBe(false);
  });

  test('takes the brand colour in both themes', async () => {
    const page = await visit();
    const save = page.getByRole('button', { name: 'Enregistrer' });
    expect(await styleOf(save, 'background-color')).toBe('rgb(11, 107, 87)');
    await page.getByRole('button', { name: 'Mode sombre' }).click();
    await expect.poll(() => styleOf(save, 'background-color')).toBe('rgb(111, 220, 192)');
  });

  test("looks the same with the host's reset as without it, focus ring included", async () => {
    const page = await visit();
    await page.getByRole('button', { name: 'Commander' }).first().press('Enter');
    await page.locator('[aria-invalid]:focus').waitFor();
    const withReset = await looks(page);
    await page.locator('#reset').evaluate((link) => link.remove());
    expect(withReset).toEqual(await looks(page));
  });
});
