import { expect, onTestFinished, test } from 'vitest';
import { scrollAtEdges } from '../../src/multi-level-list/behaviour/edge-scroll.ts';
import { mount } from '../support/page.tsx';

/** A tall list from 50 to 250 px across, in these boxes, the outermost first. */
function listInBoxes(...styles) {
  const list = <ul style={{ margin: 0, padding: 0, height: 5000 }} />;
  const boxes = styles.reduceRight((inner, style) => <div style={style}>{inner}</div>, list);
  const { canvas, container } = mount(
    <div style={{ position: 'absolute', top: 0, left: 50, width: 200 }}>{boxes}</div>,
  );
  return { list: canvas.getByRole('list'), box: container.firstChild.firstChild };
}

const BOX = {
  position: 'relative',
  top: 100,
  height: 200,
  overflowY: 'auto',
  scrollbarWidth: 'none',
};

test.each([
  ['in the middle', 150, 200, 10, 0],
  ['half way into the top edge', 150, 120, 10, -3],
  ['at the top', 150, 100, 10, -6],
  ['far above', 150, -500, 10, -18],
  ['half way into the bottom edge', 150, 280, 10, 3],
  ['far below', 150, 900, 10, 18],
  ['in a frame that came late', 150, 300, 5000, 30],
  ['at its left side', 50, 300, 10, 6],
  ['at its right side', 250, 300, 10, 6],
  ['left of it', 49, 300, 10, 0],
  ['right of it', 251, 300, 10, 0],
])('how far one frame scrolls a box, with the pointer %s', (_, x, y, ms, step) => {
  const { list, box } = listInBoxes(BOX);
  box.scrollTop = 1000;
  scrollAtEdges(list, x, y, ms);
  expect(box.scrollTop - 1000).toBe(step);
});

test("a box that runs off the screen has the screen's edges", () => {
  const { list, box } = listInBoxes({ ...BOX, top: -100, height: 3000 });
  scrollAtEdges(list, 150, innerHeight, 20);
  scrollAtEdges(list, 150, 0, 10);
  expect(box.scrollTop).toBe(6);
});

test('it passes over a box with nothing to scroll, and one that only clips', () => {
  const { list, box } = listInBoxes(BOX, { overflowY: 'auto' }, { height: 900, overflowY: 'clip' });
  scrollAtEdges(list, 150, 300, 10);
  expect(box.scrollTop).toBe(6);
});

test('with no box it scrolls the page, also where the root is set to scroll', () => {
  const { list } = listInBoxes();
  const { style } = document.documentElement;
  onTestFinished(() => {
    style.removeProperty('overflow-y');
    scrollTo(0, 0);
  });
  style.overflowY = 'scroll';
  scrollAtEdges(list, 150, innerHeight / 2, 10);
  scrollAtEdges(list, 150, innerHeight, 10);
  expect(scrollY).toBe(6);
});
