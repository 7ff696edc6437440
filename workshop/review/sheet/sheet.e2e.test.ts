// The built sheet, opened from disk and worked with a real pointer and real keys.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright';
import { expect as playwrightExpect } from 'playwright/test';
import { afterAll, afterEach, beforeAll, beforeEach, onTestFinished, test } from 'vitest';
import { asset } from '../../lib/assets.ts';
import { launchOptions } from '../../browser/launch-options.ts';
import { workshop } from '../../fixtures/command.ts';
import { folderWith } from '../../fixtures/folders.ts';
import { reviewOf, savedPicture, storyName } from '../fixtures/pictures.ts';
import { sheetPage } from './page.ts';
import { VERSION_1_KEY } from './verdict-storage.ts';

// Far above any step's need, so that a busy machine fails nothing.
const expect = playwrightExpect.configure({ timeout: 60_000 });

const PLAIN = 'Tag, Plain, Light';
const DARK = 'Tag, Plain, Dark';
const WIDE = 'Tag, Wide, Light';
const PICTURES = [
  savedPicture('Tag Plain', 'changed'),
  savedPicture('Tag Plain dark', 'changed'),
  savedPicture('Tag Wide', 'added'),
  savedPicture('Tag Same', 'unchanged'),
  savedPicture('Lamp <i>Old', 'removed'),
];

let browser, page;
beforeAll(async () => void (browser = await chromium.launch(launchOptions())));
afterAll(() => browser.close());
beforeEach(async () => void (page = await (await browser.newContext()).newPage()));
afterEach(() => page.context().close());

/** Each call is another run, in another folder. */
async function open(pictures = PICTURES, rest = {}) {
  const folder = folderWith({
    'index.html': sheetPage(reviewOf(pictures, rest)),
    'sheet.js': asset('sheet.js'),
    'sheet.css': asset('sheet.css'),
  });
  await page.goto(pathToFileURL(join(folder, 'index.html')).href);
  return folder;
}

const button = (name) => page.getByRole('button', { name, exact: true });
const card = (name) => page.getByRole('group', { name, exact: true });
const on = (name, label) => card(name).getByRole('button', { name: label });
const note = (name) => card(name).getByRole('textbox', { name: 'Note' });
const cards = () => page.getByRole('group', { name: /, / });
const outcome = () => page.getByRole('status', { name: 'Sign-off' });
const importResult = () => page.getByRole('status', { name: 'Import' });
const isPressed = (control, value = true) =>
  expect(control).toHaveAttribute('aria-pressed', `${value}`);

async function request(name, text) {
  await on(name, 'Needs change').click();
  await page.keyboard.type(text);
}

async function exported() {
  const download = page.waitForEvent('download');
  await button('Export verdicts').click();
  return readFileSync(await (await download).path(), 'utf8');
}

async function importFile(name, text) {
  const chooser = page.waitForEvent('filechooser');
  await button('Import verdicts').click();
  await (await chooser).setFiles({ name, mimeType: 'application/json', buffer: Buffer.from(text) });
  await expect(importResult()).toContainText(name);
}

/** Does something as another designer, in a browser of her own. */
async function asColleague(work, own) {
  const mine = page;
  page = own ?? (await (await browser.newContext()).newPage());
  const hers = page;
  if (!own) {
    onTestFinished(() => hers.context().close());
    await open();
  }
  await work();
  const file = await exported();
  page = mine;
  return { file, page: hers };
}

async function markdown() {
  await button('Export as Markdown').click();
  return page.getByRole('textbox', { name: 'Markdown' }).inputValue();
}

test('what is typed after "Needs change" is the note, and no shortcut', async () => {
  await open();
  await request(PLAIN, 'gap is way too large');
  await expect(note(PLAIN)).toHaveValue('gap is way too large');
  await expect(outcome()).toHaveText('3 to review, 1 change requested');
});

test('a held key and a double click each decide once', async () => {
  await open();
  await button('Start reviewing').click();
  for (let repeats = 0; repeats < 4; repeats++) await page.keyboard.down('a');
  await page.keyboard.up('a');
  await expect(outcome()).toHaveText('3 to review 1 approved');
  await on(WIDE, 'Approve').dblclick();
  await isPressed(on(WIDE, 'Approve'));
});

test('keys walk what needs a decision, on any layout, until the review is complete', async () => {
  await open();
  await button('Start reviewing').click();
  await page.keyboard.press('v');
  await expect(card(PLAIN).getByRole('slider')).toBeVisible();
  await page.keyboard.press('Shift+A');
  await expect(card(WIDE)).toHaveAttribute('aria-current', 'true');
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Input.dispatchKeyEvent', { type: 'keyDown', key: 'ф', code: 'KeyA' });
  await page.keyboard.press('a');
  await expect(outcome()).toHaveText('Review complete: all approved');
  await expect(cards()).toHaveCount(4);
  await button('Show 1 unchanged picture').click();
  await expect(cards()).toHaveCount(5);
});

test('one decision covers a component, spares a request in it, and can be undone', async () => {
  await open();
  await request(DARK, 'Too dim.');
  await button('Approve component: Tag').click();
  await expect(outcome()).toHaveText('1 to review, 1 change requested 2 approved');
  await button('Undo').click();
  await expect(outcome()).toHaveText('3 to review, 1 change requested');
});

test('filters live in the address, find modes and ids, and can be cleared', async () => {
  await open();
  await page.getByRole('searchbox').fill('DARK tag--plain');
  await page.reload();
  await expect(cards()).toHaveAccessibleName(DARK);
  await button('Clear filters').click();
  await expect(cards()).toHaveCount(4);
  await page.goto(`${page.url()}component=Gone&mode=gone&search=plain`);
  await expect(cards()).toHaveCount(2);
});

test('verdicts follow their change to a newer run, and stay out of another change', async () => {
  await open();
  await request(PLAIN, 'Too wide.');
  await open(PICTURES, { change: { project: 'shop', branch: 'other' } });
  await isPressed(on(PLAIN, 'Needs change'), false);

  await open([savedPicture('Tag Plain', 'changed', 'second')]);
  await expect(card(PLAIN)).toContainText('Out of date');
  await expect(note(PLAIN)).toHaveValue('Too wide.');
  await on(PLAIN, 'Approve').click();
  expect(await markdown()).toMatch(/### Approved\n\n- Tag, Plain: Light \(changed\)\n$/);
});

test('a request outlives the failure of its story', async () => {
  await open();
  await request(PLAIN, 'Too wide.');
  await open([], { failures: [{ ...storyName('Tag', 'Plain'), error: 'It <b>threw</b>.' }] });
  await expect(page.getByRole('main')).toContainText(/Too wide\.[^]*This story does not work/);
  await expect(page.getByText('It <b>threw</b>.')).toBeHidden();
  await page.getByText('What went wrong').click();
  await expect(page.getByText('It <b>threw</b>.')).toBeVisible();
  expect(await markdown()).toContain('> Too wide.');
});

test('the verdicts of version 1 show with their notes, and stay stored', async () => {
  const stored = readFileSync('workshop/review/fixtures/verdicts-version-1.txt', 'utf8');
  await open([
    savedPicture('components-orderform submitted', 'changed', '7672c5284f83bff5'),
    savedPicture('components-orderform submitted narrow', 'unchanged'),
  ]);
  await page.evaluate((entry) => localStorage.setItem(...entry), [VERSION_1_KEY, stored]);
  await page.reload();
  await isPressed(on('components-orderform, submitted, Light', 'Approve'));
  await expect(note('components-orderform, submitted, 320 px')).toHaveValue(
    /^Success must not[^]*🙂$/,
  );
  await expect(page.getByText('Is this on purpose?')).toBeVisible();
  await on('components-orderform, submitted, 320 px', 'Approve').click();
  expect(await page.evaluate((key) => localStorage.getItem(key), VERSION_1_KEY)).toBe(stored);
});

test('two people’s files merge with both notes, and a broken file is explained', async () => {
  const { file } = await asColleague(() => request(PLAIN, 'Too wide.'));
  await open();
  await request(PLAIN, 'Too dim.');
  await importFile('theirs.json', file);
  await expect(note(PLAIN)).toHaveValue(/(?=[^]*Too wide\.)(?=[^]*Too dim\.)/);
  await importFile('sheet.css', 'body {}');
  await expect(importResult()).toContainText('sheet.css is not JSON');
});

test('an import says what it overruled, and Undo takes back the import alone', async () => {
  const colleague = await asColleague(() => request(PLAIN, 'Too wide.'));
  await open();
  const otherTab = await page.context().newPage();
  await otherTab.goto(page.url());
  await button('Approve component: Tag').click();
  await importFile('hers.json', colleague.file);
  await expect(importResult()).toContainText('1 verdict overruled');
  await expect(importResult()).toContainText(
    `${PLAIN}: was “Approved”, and now has “Needs change”`,
  );

  await button('Undo').click();
  await expect(importResult()).toBeEmpty();
  for (const tab of [page, otherTab])
    await expect(tab.getByRole('status', { name: 'Sign-off' })).toHaveText(
      '1 to review 3 approved',
    );
  await button('Undo').click();
  await expect(outcome()).toHaveText('4 to review');

  const mine = await exported();
  await asColleague(async () => {
    await importFile('mine.json', mine);
    await isPressed(on(PLAIN, 'Needs change'));
  }, colleague.page);
  await importFile('hers.json', colleague.file);
  await isPressed(on(PLAIN, 'Needs change'));
  await expect(note(PLAIN)).toHaveValue('Too wide.');
});

test('Undo leaves a request that another tab has imported since', async () => {
  const { file } = await asColleague(() => request(PLAIN, 'Too wide.'));
  await open();
  await button('Approve component: Tag').click();
  const first = page;
  page = await first.context().newPage();
  await page.goto(first.url());
  await importFile('hers.json', file);
  page = first;
  await isPressed(on(PLAIN, 'Needs change'));
  await button('Undo').click();
  await expect(outcome()).toHaveText('3 to review, 1 change requested');
});

test('the entries of a wrong file are named, and can be removed even after a reload', async () => {
  const { file } = await asColleague(() => request(PLAIN, 'Too wide.'));
  await open([savedPicture('Lamp On', 'added')]);
  await importFile('wrong.json', file);
  await expect(importResult()).toContainText('1 entry is for a picture that is not in this review');
  await page.reload();
  await button('Dismiss: tag--plain.light').click();
  await expect(page.getByRole('main')).not.toContainText('Too wide.');
});

test('a pressed "Needs change" opens its note again, and only Withdraw ends the request', async () => {
  await open();
  await request(PLAIN, 'Too wide, ');
  await page.keyboard.press('Escape');
  await request(PLAIN, 'also a pale area');
  await expect(note(PLAIN)).toHaveValue('Too wide, also a pale area');
  await expect(outcome()).toHaveText('3 to review, 1 change requested');
  await on(PLAIN, 'Withdraw').click();
  await expect(outcome()).toHaveText('4 to review');
});

test('a key means one thing at full speed, after a key or a click, and each can be undone', async () => {
  await open();
  await page.keyboard.type('aaas');
  await expect(outcome()).toHaveText('1 to review 3 approved');
  await page.keyboard.type('uuujctoo dim');
  await expect(note(DARK)).toHaveValue('too dim');
  await expect(outcome()).toHaveText('3 to review, 1 change requested');

  await on(WIDE, 'Approve').click();
  for (let repeats = 0; repeats < 3; repeats++) await page.keyboard.down('c');
  await page.keyboard.up('c');
  await page.keyboard.type('a pale area');
  await expect(note(WIDE)).toHaveValue('a pale area');
  await expect(outcome()).toHaveText('2 to review, 2 changes requested');
  await page.keyboard.press('Escape');
  await page.keyboard.press('u');
  await isPressed(on(WIDE, 'Approve'));
  await expect(card(WIDE)).toContainText('Earlier note: a pale area');
});

test('imported requests show at once, on an unchanged picture and from an earlier run', async () => {
  const { file } = await asColleague(async () => {
    await request(PLAIN, 'Too wide.');
    await button('Show 1 unchanged picture').click();
    await request('Tag, Same, Light', 'Too tall.');
  });
  await open([
    savedPicture('Tag Plain', 'changed', 'second'),
    savedPicture('Tag Same', 'unchanged'),
  ]);
  await on(PLAIN, 'Approve').click();
  await importFile('hers.json', file);
  await expect(importResult().getByRole('listitem')).toHaveText([
    `${PLAIN}: was “Approved”, and now has “Needs change” for an earlier picture. New note: “Too wide.”`,
    'Tag, Same, Light: now has “Needs change”. New note: “Too tall.”',
  ]);
  await expect(outcome()).toHaveText('1 to review, 1 change requested');
  await expect(note('Tag, Same, Light')).toHaveValue('Too tall.');
});

test('the reason for a component reaches each picture, and is reversed as a whole', async () => {
  await open();
  await on(WIDE, 'Approve').click();
  await request(DARK, 'Too dim.');
  await button('Change component: Tag').click();
  await page.keyboard.type('Wrong radius.');
  await expect(note(PLAIN)).toHaveValue('Wrong radius.');
  await expect(note(WIDE)).toHaveValue('Wrong radius.');
  await expect(note(DARK)).toHaveValue('Too dim.\n\nWrong radius.');

  await button('Approve component: Tag').click();
  await expect(outcome()).toHaveText('1 to review, 1 change requested 2 approved');
  await expect(page.getByRole('status', { name: 'Last action' })).toContainText('1 request stands');
  await button('Undo').click();
  await button('Withdraw 3 requests: Tag').click();
  await expect(outcome()).toHaveText('2 to review, 1 change requested 1 approved');
  await expect(note(DARK)).toHaveValue('Too dim.');
});

test('the approvals of an earlier change are not shown, counted or exported', async () => {
  await open();
  await request(WIDE, 'Too wide.');
  await button('Approve story: Tag, Plain').click();
  await on('Lamp, <i>Old, Light', 'Approve').click();
  const verdicts = Object.entries(JSON.parse(await exported()).verdicts);

  const changedAgain = savedPicture('Tag Plain dark', 'changed', 'second');
  changedAgain.before.hash = 'first';
  const unchanged = ['Tag Plain', 'Tag Wide'].map((name) => savedPicture(name, 'unchanged'));
  await open([changedAgain, ...unchanged], { verdicts, change: { project: 'shop', branch: 'b' } });
  await expect(outcome()).toHaveText('1 to review, 1 change requested');
  await expect(cards()).toHaveCount(2);
  await expect(card(DARK)).not.toContainText('Out of date');
  expect(Object.keys(JSON.parse(await exported()).verdicts)).toEqual(['tag--wide.light']);
});

test('search finds a line of the Markdown, and a bulk button says what a filter leaves it', async () => {
  await open();
  await page.getByRole('searchbox').fill(String.raw`Lamp, \<i\>Old`);
  await expect(cards()).toHaveCount(1);
  await page.getByRole('searchbox').fill('Tag, Plain: Light, Dark (changed)');
  await expect(cards()).toHaveCount(2);
  await page.getByRole('searchbox').fill('Tag, Light');
  await button('Approve 2 shown of 3: Tag').click();
  await expect(outcome()).toHaveText('2 to review 2 approved');
});

test('search finds a line of the Markdown that names an @handle', async () => {
  await open([savedPicture('Tag @ann', 'added'), savedPicture('Tag Wide', 'added')]);
  const [line] = (await markdown()).match(/^- Tag, @.*/m);
  await button('Close').click();
  for (const text of [line, line.replace('&#8203;', '\u200b')]) {
    await page.getByRole('searchbox').fill(text);
    await expect(cards()).toHaveAccessibleName('Tag, @ann, Light');
  }
});

test('J goes on after a click on a view', async () => {
  await open();
  await button('Start reviewing').click();
  await button('Difference').click();
  await page.keyboard.press('j');
  await expect(card(DARK)).toBeFocused();
});

test('with no base, a wide picture is near its real size at 1280 px', async () => {
  const pictures = ['light', 'dark', 'rtl'].map((mode) =>
    savedPicture(`Tag Plain ${mode}`, 'uncompared'),
  );
  for (const { image } of pictures) image.width = 900;
  await open(pictures, { base: null });
  expect((await card(DARK).getByRole('img').boundingBox()).width).toBeGreaterThanOrEqual(675);
});

test('a picture that was not all compared has a badge, unless there is no base', async () => {
  const pictures = [savedPicture('Tag Plain dark', 'uncompared')];
  await open(pictures);
  await expect(card(DARK)).toContainText('not all compared');
  await open(pictures, { base: null });
  await expect(card(DARK)).not.toContainText('compared');
});

test('an older sheet says that a newer run’s picture has been approved', async () => {
  await open([savedPicture('Tag Plain dark', 'changed', 'newer')], { time: 2 });
  await on(DARK, 'Approve').click();
  await open([savedPicture('Tag Plain dark', 'changed', 'older')], { time: 1 });
  await expect(card(DARK)).toContainText('A newer run has another picture here');
  await expect(card(DARK)).not.toContainText('Out of date');
});

test('two tabs do not overwrite each other', async () => {
  await open();
  const first = page;
  const second = await page.context().newPage();
  await second.goto(first.url());
  await request(PLAIN, 'From the first tab');
  page = second;
  await on(DARK, 'Approve').click();
  await page.reload();
  await expect(note(PLAIN)).toHaveValue('From the first tab');
  await isPressed(on(DARK, 'Approve'));
});

test('a storage warning is in view wherever the user is', async () => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new Error('Full');
    };
  });
  await open(Array.from({ length: 90 }, (_, at) => savedPicture(`Tag S${at}`, 'added')));
  await on('Tag, S30, Light', 'Approve').click();
  await expect(page.getByRole('alert')).toBeInViewport();
  expect(await markdown()).toContain('### Approved\n\n- Tag, S30');
});

test('stored text that cannot be read is never overwritten', async () => {
  await open();
  await on(PLAIN, 'Approve').click();
  const stored = () => page.evaluate(() => Object.values(localStorage));
  await page.evaluate(() => localStorage.setItem(localStorage.key(0), '{"version":3}'));
  await page.reload();
  await on(DARK, 'Approve').click();
  await expect(page.getByRole('alert')).toContainText('a newer contact sheet');
  expect(await stored()).toEqual(['{"version":3}']);
  await button('Set it aside').click();
  await page.reload();
  await isPressed(on(DARK, 'Approve'));
  expect(await stored()).toContain('{"version":3}');
});

test('on a phone, before and after are stacked at one scale', async () => {
  await page.setViewportSize({ width: 320, height: 600 });
  await open();
  const [before, after] = await Promise.all(
    ['Before', 'After'].map((name) => card(PLAIN).getByRole('img', { name }).boundingBox()),
  );
  expect(after.y).toBeGreaterThan(before.y + before.height);
  expect(before.width / after.width).toBeCloseTo(2, 1);
});

test('the sheet passes the workshop’s own checks, in both themes', async () => {
  const folder = await open();
  const modes = ['light', 'dark'].map((name) => ({
    name,
    media: { 'prefers-color-scheme': name },
  }));
  const project = folderWith({
    'workshop.config.js': `export default ${JSON.stringify({ modes })}`,
  });
  const { code, said } = await workshop(project, ['check', '--page', join(folder, 'index.html')]);
  expect(code, said).toBe(0);
});
