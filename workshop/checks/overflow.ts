import { page } from 'vitest/browser';
import { NARROW_WIDTH } from '../../tools/preview/settings.tsx';
import { nameOf, shown } from './elements.ts';

function scrollsSideways(element: HTMLElement): boolean {
  return (
    element.scrollWidth > element.clientWidth &&
    ['auto', 'scroll'].includes(getComputedStyle(element).overflowX) &&
    !element.matches('textarea')
  );
}

function sticksOut(element: HTMLElement): boolean {
  const { left, right, width } = element.getBoundingClientRect();
  const spills = getComputedStyle(element).overflowX === 'visible' && element.clientWidth > 0;
  const reach = spills ? Math.max(right, left + element.scrollWidth) : right;
  return width > 1 && (left < -1 || reach > NARROW_WIDTH + 1);
}

/** Throws if, at 320 px, anything leaves the page or needs scrolling sideways. */
export async function checkOverflow(canvas: HTMLElement): Promise<void> {
  const { innerWidth, innerHeight } = window;
  await page.viewport(NARROW_WIDTH, innerHeight);
  try {
    if (window.innerWidth !== NARROW_WIDTH) throw new Error('The viewport did not narrow.');
    // The last in document order is the innermost, and so the likeliest cause.
    const culprit = shown(canvas, '*').findLast((each) => sticksOut(each) || scrollsSideways(each));
    if (!culprit) return;
    throw new Error(
      `${nameOf(culprit)} overflows sideways at ${NARROW_WIDTH} px. Let it wrap or shrink.`,
    );
  } finally {
    await page.viewport(innerWidth, innerHeight);
  }
}
