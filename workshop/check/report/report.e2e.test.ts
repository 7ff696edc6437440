import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { asset } from '../../lib/assets.ts';
import { launchOptions } from '../../browser/launch-options.ts';
import { folderWith } from '../../fixtures/folders.ts';
import { check, errorsAsText } from '../../node.ts';
import { faintRing, plainFinding, reportWith, storyWith } from './fixtures.ts';
import { checkPage } from './page.ts';

const browser = await chromium.launch(launchOptions());
afterAll(() => browser.close());

const REPORT = reportWith(
  storyWith('tag--a', plainFinding('button-name', { message: '</script><b>Bold</b>' })),
  storyWith('tag--b', faintRing()),
  storyWith('lamp--a', faintRing(), plainFinding('label', { severity: 'note', known: true })),
  storyWith('lamp--fine'),
);

const UNSEEN = [
  { file: 'Cart.tsx', line: 4, component: 'Cart', condition: 'when `error`', severity: 'note' },
];

const folderOf = (report, more = {}) =>
  folderWith({
    'index.html': checkPage(report),
    'check.js': asset('check.js'),
    'check.css': asset('check.css'),
    ...more,
  });

async function open(folder, hash = '') {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.goto(pathToFileURL(join(folder, 'index.html')) + hash);
  await page.getByRole('heading', { level: 1 }).waitFor();
  return page;
}

const reaches = (page) => page.locator('.reach').allTextContents();

test('a finding names its element and the CSS behind it, and shows a ring with and without focus', async () => {
  const cwd = folderWith({
    'workshop.config.js': "export default { modes: [{ name: 'light' }] }",
    'a.html': `<html lang="en"><title>A</title><style>
      :root { --brand: #00f; --ring: #ddd; --hint: #bbb }
      button { margin: 20px; border: 1px solid #000 }
      .plain:focus-visible { outline: 2px solid var(--brand); outline-color: var(--ring) }
      .utility { outline: none; &:focus-visible {
        --shade: color-mix(in oklab, var(--ring) 50%, transparent); box-shadow: 0 0 0 3px var(--shade) } }
      .literal:focus-visible { outline: 2px solid #eee }
      p { color: var(--hint) }
      </style><main><h1>A</h1><button class="plain">A</button><button class="utility">B</button>
      <button class="literal">C</button><p style="color: #000">Dark</p><p>Faint</p>
      <div id="host"><template shadowrootmode="open"><img src="data:,"></template></div></main>`,
  });
  const { stories } = await check({ cwd, pages: ['a.html'], checks: ['axe', 'focus'], out: 'out' });
  const at = (selector) => stories[0].findings.find((each) => each.selector === selector);
  expect(at('button.plain').styles).toMatchObject([{ token: { name: '--ring', value: '#ddd' } }]);
  expect(at('button.utility').styles).toMatchObject([
    {
      declaration: expect.stringMatching(/^--shade: .*50%/),
      token: { name: '--ring', isThinned: true },
    },
  ]);
  expect(at('button.utility').cause).not.toBe(at('button.plain').cause);
  expect(at('button.literal').styles).toMatchObject([{ rule: '.literal:focus-visible' }]);
  expect(at('p:nth-of-type(2)').styles).toMatchObject([{ token: { name: '--hint' } }]);
  expect(at('#host >>> img').rule).toBe('image-alt');
  expect(at('button.plain').pictureWithoutFocus.file).not.toBe(at('button.plain').picture.file);

  const page = await open(join(cwd, 'out'));
  await page.getByText('--ring: #ddd').first().click();
  await page
    .getByRole('figure', { name: 'Without focus' })
    .getByRole('img')
    .evaluate((image) => image.decode());

  const small = page.getByRole('button', { name: /^Enlarge: Without focus/ });
  await small.click();
  const large = await page.getByRole('dialog').getByRole('img').boundingBox();
  expect(large.width).toBeGreaterThan(1.5 * (await small.boundingBox()).width);
  await page.keyboard.press('Escape');
  expect(await small.evaluate((button) => button.matches(':focus'))).toBe(true);
});

test('a cause is the one colour to change, in a linked style sheet too', async () => {
  const cwd = folderWith({
    'workshop.config.js': "export default { modes: [{ name: 'light' }] }",
    'css/a.css': '@import url("b c.css"); .pale { background: var(--pale) }',
    'css/b c.css': `@import 'a.css'; :root { --hint: #aaa; --pale: #9cf } .hint { color: var(--hint) }`,
    'a.html': `<html lang="en"><title>A</title><link rel="stylesheet" href="css/a.css"><main><h1>A</h1>
      <p class="hint" style="background: #fff">Fig</p><p class="hint" style="background: #eee">Fig</p>
      <p class="pale" style="color: #fff">Plum</p><p class="pale" style="color: #ffe">Plum</p></main>`,
  });
  const [{ findings }] = (await check({ cwd, pages: ['a.html'], checks: ['axe'] })).stories;
  expect(findings.map(({ styles }) => styles[0].token.name)).toEqual([
    '--hint',
    '--hint',
    '--pale',
    '--pale',
  ]);
  expect(new Set(findings.map(({ cause }) => cause)).size).toBe(2);
});

test('the search finds what the page shows', async () => {
  const page = await open(folderOf({ ...REPORT, unseen: UNSEEN }));
  const title = await page.locator('.entry-title b').first().textContent();
  for (const text of [
    title,
    'WCAG 1.4.11',
    'Tab × 2',
    'outline: 2px solid',
    '2 errors in 2 stories',
  ]) {
    await page.getByRole('searchbox').fill(text);
    expect(await reaches(page), text).toEqual(['2 errors in 2 stories']);
  }
  await page.getByRole('searchbox').fill('Cart, when error');
  await page.getByText('Cart.tsx:4').waitFor();
  expect(await reaches(page)).toEqual([]);
});

test('views and filters work, and are kept in the address', async () => {
  const page = await open(folderOf(REPORT));
  expect(await reaches(page)).toEqual([
    '2 errors in 2 stories',
    '1 error in 1 story',
    '1 known error in 1 story',
  ]);
  const choose = (name, label) => page.getByRole('combobox', { name }).selectOption({ label });
  const clear = () => page.getByRole('button', { name: 'Clear filters' }).click();
  for (const [name, label, expected] of [
    ['New or known', 'Known', ['1 known error in 1 story']],
    ['Basis', 'WCAG', ['2 errors in 2 stories']],
    ['Mode', 'light', ['1 error in 1 story', '1 known error in 1 story']],
    ['Level', 'Notes', []],
  ]) {
    await choose(name, label);
    expect(await reaches(page), name).toEqual(expected);
    await clear();
  }
  await page.getByRole('searchbox').fill('--ring lamp');
  await page.getByRole('button', { name: 'By component' }).click();
  await page.reload();
  await page.getByText('button.save').waitFor();
  expect(await reaches(page)).toEqual(['1 story: 1 failed, 0 passed']);
});

test('a story’s text stays text, and a link goes only to a web address', async () => {
  const page = await open(
    folderOf(REPORT),
    '#view=components&search=tag--a&storybook=javascript:1',
  );
  await page.getByText('</script><b>Bold</b>', { exact: true }).waitFor();
  expect(await page.getByRole('link', { name: /^Open in Storybook/ }).getAttribute('href')).toBe(
    'http://localhost:6006/?path=/story/tag--a',
  );
});

test('of 5,000 findings it draws only those in view', async () => {
  const stories = Array.from({ length: 2500 }, (_, at) =>
    storyWith(`part${at}--a`, faintRing(), plainFinding('button-name')),
  );
  const page = await open(folderOf(reportWith(...stories)));
  await page.getByText('2,500 errors in 2,500 stories').click();
  await page.getByRole('button', { name: 'Show 50 of 2,494 more' }).click();
  expect(await page.locator(':focus').textContent()).toContain('part6, a');
  expect(await page.locator('body *').count()).toBeLessThan(2000);
});

test('the page passes the checks, in both themes', async () => {
  const modes = [{ name: 'light' }, { name: 'dark', media: { 'prefers-color-scheme': 'dark' } }];
  const cwd = folderOf(
    { ...REPORT, unseen: UNSEEN },
    {
      'workshop.config.js': `export default ${JSON.stringify({ modes })}`,
    },
  );
  const address = pathToFileURL(join(cwd, 'index.html'));
  const { stories, notes } = await check({ cwd, pages: [`${address}`, `${address}#tag--b`] });
  expect(stories.map(errorsAsText)).toEqual(['', '']);
  expect(stories.map(({ status }) => status)).toEqual(['passed', 'passed']);
  // No check was asked for by name.
  expect(notes.join()).not.toContain('nothing to work on');
});
