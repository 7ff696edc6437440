import { fireEvent, userEvent } from '@storybook/test';
import { Activity } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { listIn } from '../support/list-driver.ts';
import { mount } from '../support/page.tsx';
import { finger, frames, press } from '../support/real-input.ts';
import { without } from '../support/without.ts';
import { lists, numbers } from './lists.tsx';

describe.each(Object.entries(lists))('a %s', (role, list) => {
  function show(content) {
    const page = mount(content);
    return { ...listIn(page.canvas, role), ...page };
  }

  test('shows what matters as a notice, and only speaks of the rest', async () => {
    const page = show(list([]));
    const notice = () => page.container.querySelector('p');
    expect(notice()).toHaveStyle({ display: 'flex' });
    expect(notice()).not.toHaveAttribute('data-tone');

    page.update(list([1]));
    expect(page.canvas.getByRole('status').textContent).toBe(role === 'tree' ? '' : '1 item.');
    expect(notice()?.offsetWidth).toBe(role === 'tree' ? undefined : 1);
    expect(page.list().parentElement).toHaveStyle({ padding: '8px' });
  });

  test("works in a test DOM that cannot measure or scroll, as its users' own tests do", async () => {
    without(window, 'ResizeObserver');
    without(window, 'IntersectionObserver');
    without(Element.prototype, 'scrollTo');
    without(Element.prototype, 'scrollIntoView');
    const page = show(list(numbers(100)));
    await page.press('{Tab}{End}', 'Row 100');
    page.list().scrollTop = 720;
    await vi.waitFor(() => page.row('Row 25'));
  });

  test('measures itself when its rows arrive, and when it is first shown', async () => {
    const ui = (ids, hidden) => <div hidden={hidden}>{list(ids, { height: '180px' })}</div>;
    const page = show(ui([], false));
    page.update(ui(numbers(100), true));
    await frames();
    expect(page.container.querySelectorAll('[aria-posinset]')).toHaveLength(24);
    page.update(ui(numbers(100), false));
    await vi.waitFor(() => expect(page.rows()).toHaveLength(9));
  });

  test('keeps a focused row in its true place when it is scrolled away', async () => {
    const page = show(list(numbers(100)));
    await page.press('{Tab}{End}{ArrowUp}', 'Row 99');
    page.list().scrollTop = 0;
    await vi.waitFor(() => page.row('Row 1'));
    expect(page.row('Row 99').offsetTop).toBe(98 * 36);
    expect(page.list().tabIndex).toBe(-1);
  });

  test('does not scroll for a row that is in view, however long the list', async () => {
    const page = show(
      list(numbers(60_000), { height: 600, style: { '--cw-row-height': '200px' } }),
    );
    await frames();
    await page.press('{Tab}{End}', 'Row 60000');
    const { scrollTop } = page.list();
    await page.press('{ArrowUp}', 'Row 59999');
    expect(page.list().scrollTop).toBe(scrollTop);
  });

  test('moves on from the row that was clicked', async () => {
    const page = show(list(numbers(3), { height: undefined }));
    await page.click('Row 2');
    expect(page.rows().map((row) => row.tabIndex)).toEqual([-1, 0, -1]);
    expect(page.row('Row 1').offsetWidth).toBe(page.list().offsetWidth);
  });

  test('shows its rows after React has moved it among its siblings', async () => {
    const parts = [<div key="list">{list(numbers(500))}</div>, <hr key="rule" />];
    const page = show(parts);
    page.list().scrollTop = 3600;
    await vi.waitFor(() => page.row('Row 101'));
    await frames();
    page.update(parts.toReversed());
    await vi.waitFor(() => expect(page.row('Row 5').offsetTop - page.list().scrollTop).toBe(144));
  });

  test('keeps its place while Activity hides it', async () => {
    const ui = (mode) => <Activity mode={mode}>{list(numbers(500))}</Activity>;
    const page = show(ui('visible'));
    page.list().scrollTop = 3600;
    await vi.waitFor(() => page.row('Row 101'));
    for (const mode of ['hidden', 'visible']) {
      page.update(ui(mode));
      await frames();
    }
    expect([page.row('Row 101').offsetTop, page.list().scrollTop]).toEqual([3600, 3600]);
  });

  test('gives a finger large rows, and the whole of a row that it taps', async () => {
    const { tap } = await finger();
    const [first, second] = ['first', 'second'].map((word) => `${word} `.repeat(30).trim());
    const page = show(list([first, second, 3], { style: { width: 400 } }));
    const heights = () => page.rows().map((row) => Math.sign(row.offsetHeight - 44));
    expect(heights()).toEqual([0, 0, 0]);
    await tap(page.row(`Row ${first}`));
    await vi.waitFor(() => expect(heights()).toEqual([1, 0, 0]));
    await tap(page.row(`Row ${second}`));
    await vi.waitFor(() => expect(heights()).toEqual([0, 1, 0]));
  });

  test("keeps the keys that it handles from the page's shortcuts", async () => {
    const page = show(list(numbers(3)));
    const heard = [];
    const listener = ({ key }) => heard.push(key);
    page.rows()[0].focus();
    document.addEventListener('keydown', listener);
    onTestFinished(() => document.removeEventListener('keydown', listener));
    await press('m', 'u', 'ArrowDown', 'Space', 'Enter', 'Escape');
    expect(heard).toEqual(['Escape']);
  });

  test.each([
    ['a dead key', [{ key: 'Dead' }, { key: 'é' }], 'é'],
    ['AltGr', [{ key: 'AltGraph' }, { key: 'ł', modifierAltGraph: true }], 'ł'],
    ["a Mac's Option", [{ key: 'Alt' }, { key: 'ł', altKey: true }], 'ł'],
    ['Caps Lock', [{ key: 'CapsLock' }, { key: 'B' }], 'b'],
    ['Compose', [{ key: 'Compose' }, { key: 'ñ' }], 'ñ'],
    ['the Ctrl that Windows sends before AltGr', [{ key: 'Control' }, { key: '@' }], '@'],
    ['a key that types two letters', [{ key: 'لا' }], 'لا'],
  ])('goes on with a search through %s', async (_, presses, id) => {
    const platform = vi.spyOn(navigator, 'platform', 'get').mockReturnValue('MacIntel');
    onTestFinished(() => platform.mockRestore());
    const page = show(list(['a', id]));
    await page.press('{Tab}{End}row ', 'Row a');
    for (const init of presses) await fireEvent.keyDown(document.activeElement, init);
    await page.hasFocus(`Row ${id}`);
  });

  test.each([
    ['MacIntel', 'r'],
    ['Win32', 'ł'],
  ])('on %s, leaves Alt with %s to the browser', async (name, key) => {
    const platform = vi.spyOn(navigator, 'platform', 'get').mockReturnValue(name);
    onTestFinished(() => platform.mockRestore());
    const [row] = show(list(['a'])).rows();
    expect(await fireEvent.keyDown(row, { key, code: 'KeyL', altKey: true })).toBe(true);
  });

  test('stays where the wheel put it when a key that does nothing is pressed', async () => {
    const page = show(list(numbers(100)));
    page.rows()[0].focus();
    page.list().scrollTop = 720;
    await frames();
    await press('Shift');
    expect(page.list().scrollTop).toBe(720);
  });

  test('does not move the view when its scrollbar hands focus to a row', async () => {
    const page = show(list(numbers(100)));
    page.list().scrollTop = 720;
    await frames();
    page.list().focus();
    expect([document.activeElement, page.list().scrollTop]).toEqual([page.row('Row 1'), 720]);
  });

  test('takes capitals and spaces as part of what is typed', async () => {
    const page = show(list(['A', 'B', 'AB']));
    await page.press('{Tab}{End}row {Shift>}A{/Shift}', 'Row A');
    await userEvent.keyboard('{Shift>}B{/Shift}');
    await page.hasFocus('Row AB');
  });
});
