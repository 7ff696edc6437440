import { within } from '@storybook/test';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { MultiLevelList } from '../../src/index.ts';
import { generated } from '../multi-level-list/data.ts';
import { rendered } from '../support/held-calls.ts';
import { listIn } from '../support/list-driver.ts';
import { lists, numbers } from './lists.tsx';

/** The server's HTML in a frame whose policy forbids inline styles. */
async function serveStrictly(content, role) {
  const frame = document.createElement('iframe');
  frame.style.cssText = 'width: 500px; height: 600px; border: 0';
  frame.srcdoc = `<!doctype html>
    <meta http-equiv="Content-Security-Policy" content="default-src 'self'">
    <main>${renderToString(content)}</main>`;
  await new Promise((resolve) => (document.body.appendChild(frame).onload = resolve));
  const sheet = new frame.contentWindow.CSSStyleSheet();
  const rules = [...document.styleSheets].flatMap(({ cssRules }) => [...cssRules]);
  sheet.replaceSync(rules.map(({ cssText }) => cssText).join(''));
  frame.contentDocument.adoptedStyleSheets = [sheet];

  const main = frame.contentDocument.querySelector('main');
  let root;
  onTestFinished(() => {
    root?.unmount();
    frame.remove();
  });
  const hydrate = async () => {
    root = hydrateRoot(main, content);
    await rendered();
  };
  return { ...listIn(within(main), role), main, hydrate };
}

describe.each(Object.entries(lists))("under default-src 'self', a windowed %s", (role, list) => {
  test.each([
    [360, 360],
    ['50vh', 300],
    ['calc(100vh - 20rem)', 280],
    ['min(10rem, 90vh)', 160],
    ['var(--cw-control-height)', 40],
  ])('of height %s is as high before it hydrates as after, and scrolls', async (height, pixels) => {
    const page = await serveStrictly(list(numbers(500), { height }), role);
    const heights = () => [page.list().offsetHeight, page.main.offsetHeight];
    const before = heights();
    expect(before[0]).toBe(pixels);
    expect(page.main.querySelector('[style]')).toBeNull();

    await page.hydrate();
    expect(heights()).toEqual(before);
    expect(page.list().scrollHeight).toBe(500 * 36);
    page.list().scrollTop = 3600;
    await vi.waitFor(() => expect(page.row('Row 101').offsetTop).toBe(3600));
  });
});

test('a selected row far below the view gets its place on hydrating', async () => {
  const props = { items: generated(500), selectionMode: 'single', selectedIds: ['400'] };
  const page = await serveStrictly(
    <MultiLevelList aria-label="Rows" height={360} {...props} />,
    'tree',
  );
  expect(page.main.querySelector('[style]')).toBeNull();
  await page.hydrate();
  expect(page.row('Item 400').offsetTop).toBe(399 * 36);
});
