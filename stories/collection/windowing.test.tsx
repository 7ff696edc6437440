import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { listIn } from '../support/list-driver.ts';
import { mount } from '../support/page.tsx';
import { press } from '../support/real-input.ts';
import { lists, numbers } from './lists.tsx';

describe.each(Object.entries(lists))('a windowed %s', (role, list) => {
  async function enter(ids, props) {
    const withBox = (...args) => (
      <>
        <input aria-label="Before" />
        {list(...args)}
      </>
    );
    const { canvas, update } = mount(withBox(ids, props));
    const driver = listIn(canvas, role);
    const box = canvas.getByRole('textbox');
    box.focus();
    await press('Tab');

    /** The rows that a user sees at the top and bottom edges. */
    const edges = () => {
      const { left, top, bottom } = driver.list().getBoundingClientRect();
      return [top + 9, bottom - 9].map((y) =>
        document
          .elementFromPoint(left + 50, y)
          .closest('[role]')
          .textContent.replace('*', ''),
      );
    };
    const sees = (first, last) =>
      vi.waitFor(() => expect(edges()).toEqual([`Row ${first}`, `Row ${last}`]));
    return { ...driver, box, edges, sees, update: (...args) => update(withBox(...args)) };
  }

  test('lands on rows that were not drawn, which know their place', async () => {
    const rows = await enter(numbers(5000));
    await press('End');
    await rows.sees(4991, 5000);
    await press('PageUp', 'PageUp');
    await rows.hasFocus('Row 4982');
    await rows.sees(4982, 4991);
    await press('r', 'o', 'w', 'Space', '2', '5', '0', '0');
    await rows.hasFocus('Row 2500');
    expect(rows.row('Row 2500')).toMatchObject({ ariaPosInSet: '2500', ariaSetSize: '5000' });
    await press('Home');
    await rows.sees(1, 10);
    expect(rows.rows()).toHaveLength(14);
  });

  test('keeps the focused row when the wheel takes it away, and when it is removed', async () => {
    const ids = numbers(5000);
    const rows = await enter(ids);
    await press('ArrowDown');
    await userEvent.wheel(rows.list(), { delta: { y: 3600 } });
    await rows.sees(101, 110);
    await rows.hasFocus('Row 2');

    rows.update(ids.filter((id) => id !== 2));
    await rows.hasFocus('Row 3');
    await rows.sees(101, 110);
    await press('ArrowDown');
    await rows.hasFocus('Row 4');
    await rows.sees(3, 12);
  });

  test('stays on its rows when others come or go above them, but not at the top', async () => {
    const ids = numbers(500);
    const more = numbers(40).map((id) => `new ${id}`);
    const rows = await enter(ids);
    rows.update(['top', ...ids]);
    await rows.sees('top', 9);
    rows.list().scrollTop = 491 * 36;
    await rows.sees(491, 500);
    for (const next of [[...more, ...ids], ids.slice(100), ids]) {
      rows.update(next);
      expect(rows.edges()).toEqual(['Row 491', 'Row 500']);
    }
  });

  test('does not follow a row that leaves the top of the view, or a new order', async () => {
    const ids = numbers(500);
    const rows = await enter(ids);
    rows.list().scrollTop = 3600;
    await rows.sees(101, 110);
    rows.update([101, ...ids.filter((id) => id !== 101)]);
    await rows.sees(100, 110);
    rows.update(ids.toReversed());
    await rows.sees(400, 391);
  });

  test('holds focus while it has no rows, and never takes it from elsewhere', async () => {
    const rows = await enter([1, 2]);
    rows.update([]);
    expect(document.activeElement).toHaveAttribute('data-state', 'empty');
    rows.update([3, 4]);
    await rows.hasFocus('Row 3');
    expect(rows.list().parentElement).not.toHaveAttribute('tabindex');

    rows.box.focus();
    rows.update([5]);
    expect(rows.box).toHaveFocus();
    rows.box.blur();
    rows.update([6]);
    expect(document.body).toHaveFocus();
  });

  test('hands focus from its scrollbar to a row, and is still one tab stop', async () => {
    const rows = await enter(numbers(50));
    rows.box.focus();
    rows.list().focus();
    await rows.hasFocus('Row 1');
    await press('Shift+Tab');
    expect(rows.box).toHaveFocus();
  });

  test('follows the text size and a CSS height', async () => {
    const rows = await enter(numbers(500), { height: '180px' });
    await rows.sees(1, 5);
    onTestFinished(() => document.documentElement.style.removeProperty('font-size'));
    document.documentElement.style.fontSize = '50%';
    await rows.sees(1, 10);
    await vi.waitFor(() => expect(rows.rows()).toHaveLength(14));
    await press('End');
    await rows.sees(491, 500);
  });

  test('reaches every row of a list taller than a browser allows', async () => {
    const rows = await enter(numbers(20_000), {
      height: 600,
      style: { '--cw-row-height': '1800px' },
    });
    rows.update(numbers(60_000), { height: 600, style: { '--cw-row-height': '600px' } });
    await vi.waitFor(() => expect(rows.rows()).toHaveLength(5));
    await press('End');
    await rows.sees(60_000, 60_000);
    await press('ArrowUp');
    await rows.sees(59_999, 59_999);

    await press('Shift+Tab');
    rows.list().scrollTop = 0;
    await rows.sees(1, 1);
    await press('Tab');
    await rows.sees(59_999, 59_999);
  });

  test('shows the whole of a long row when the keyboard focuses it', async () => {
    const long = 'long '.repeat(60).trim();
    const rows = await enter([1, long]);
    expect(rows.row(`Row ${long}`).offsetHeight).toBe(36);
    expect(rows.row(`Row ${long}`).querySelector('[title]').title).toBe(`Row ${long}`);
    await press('ArrowDown');
    expect(rows.row(`Row ${long}`).offsetHeight).toBeGreaterThan(36);
  });

  test("has its first rows in the server's HTML", () => {
    const rowsIn = (props) => renderToString(list(numbers(5000), props)).match(/>Row \d+</g);
    expect(rowsIn()).toEqual(numbers(14).map((id) => `>Row ${id}<`));
    expect(rowsIn({ height: '50vh' })).toHaveLength(24);
  });

  test('leaves the keys that it does not use to the browser', async () => {
    const rows = await enter(numbers(3));
    const isTaken = (init) =>
      !document.activeElement.dispatchEvent(
        new KeyboardEvent('keydown', { bubbles: true, cancelable: true, ...init }),
      );
    const others = [
      { key: 'F5' },
      { key: 'Escape' },
      { key: 'r', ctrlKey: true },
      { key: 'r', metaKey: true },
      { key: 'r', altKey: true },
      { key: 'a', ctrlKey: true },
      { key: 'ArrowDown', altKey: true },
      { key: 'ArrowDown', shiftKey: true },
      { key: 'End', ctrlKey: true },
      { key: 'Enter', metaKey: true },
    ];
    expect(others.filter(isTaken)).toEqual([]);
    await rows.hasFocus('Row 1');

    const altGraph = { key: 'ř', ctrlKey: true, altKey: true, modifierAltGraph: true };
    expect([{ key: ' ' }, { key: 'Home' }, altGraph, { key: 'x' }].map(isTaken)).toEqual([
      true,
      true,
      true,
      true,
    ]);
    await rows.hasFocus('Row 2');
  });
});
