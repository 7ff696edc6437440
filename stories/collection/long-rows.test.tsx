import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { listIn } from '../support/list-driver.ts';
import { mount } from '../support/page.tsx';
import { clickRepeatedly, finger, frames, press } from '../support/real-input.ts';
import { lists, numbers } from './lists.tsx';

// In a windowed list, a long row is one line until it has keyboard focus or is tapped.

const LONG = 'long '.repeat(20).trim();

describe.each(Object.entries(lists))('a %s', (role, list) => {
  function show(ids, props) {
    const page = mount(list(ids, { style: { width: 320 }, ...props }));
    const rows = listIn(page.canvas, role);
    const hiddenPart = (name) =>
      rows.row(name).getBoundingClientRect().bottom - rows.list().getBoundingClientRect().bottom;
    return { ...rows, hiddenPart };
  }

  test.each([1, 2])('gives %d clicks below a wrapped row to no other row', async (count) => {
    const rows = show([LONG, ...numbers(20)]);
    const clicked = new Set();
    rows.list().addEventListener('click', ({ target }) => clicked.add(target.textContent));
    await press('Tab');
    await clickRepeatedly([rows.row('Row 2').lastElementChild], count, 150);
    expect([...clicked]).toEqual(['Row 2']);
    await rows.hasFocus('Row 2');
    expect(rows.row(`Row ${LONG}`).offsetHeight).toBe(36);
  });

  test('at 200% text, scrolls to the whole of the last row in view when it is tapped', async () => {
    document.documentElement.style.fontSize = '200%';
    onTestFinished(() => void document.documentElement.style.removeProperty('font-size'));
    const { tap } = await finger();
    const name = 'Row with a name that wraps';
    const rows = show([...numbers(4), name.slice(4), 6, 7]);
    await frames();
    await tap(rows.row(name));
    await vi.waitFor(() => expect(rows.row(name).offsetHeight).toBeGreaterThan(72));
    expect(rows.hiddenPart(name)).toBeLessThan(1);
  });
});
