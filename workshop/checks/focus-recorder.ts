import { commands } from 'vitest/browser';
import { nameOf } from './elements.ts';

const TRANSPARENT = /^rgba\(.*, 0\)$/;

function paint(element: Element, pseudo?: string): string {
  const style = getComputedStyle(element, pseudo);
  const hasOutline =
    style.outlineStyle !== 'none' &&
    style.outlineWidth !== '0px' &&
    !TRANSPARENT.test(style.outlineColor);
  const { boxShadow, backgroundColor, borderColor, color, textDecorationLine } = style;
  const outline = hasOutline ? style.outline : '';
  return [outline, boxShadow, backgroundColor, borderColor, color, textDecorationLine].join();
}

/** Whatever could show focus: on the element, its pseudo-elements, its children or its wrapper. */
function look(element: Element): string {
  const around = [element, element.parentElement ?? element, ...element.children];
  return [
    ...around.map((each) => paint(each)),
    paint(element, '::before'),
    paint(element, '::after'),
  ].join();
}

/**
 * Presses real keys and returns each element that focus moved to.
 * Throws if one that `mustShowFocus` looked the same with focus as it did once focus had left.
 */
export async function recordFocus(keys: string[], mustShowFocus: Element): Promise<Element[]> {
  const stops: Element[] = [];
  let unchanged: Element | undefined;
  let last = document.activeElement ?? document.body;
  let lastLook = look(last);

  const record = (): void => {
    const now = document.activeElement ?? document.body;
    if (now === last) return;
    if (mustShowFocus.contains(last) && look(last) === lastLook) unchanged ??= last;
    stops.push(now);
    last = now;
    lastLook = look(now);
  };

  window.addEventListener('keyup', record, true);
  try {
    await commands.pressKeys(keys);
  } finally {
    window.removeEventListener('keyup', record, true);
  }
  if (unchanged) {
    throw new Error(
      `${nameOf(unchanged)} shows no visible change when focused. Give it a :focus-visible outline.`,
    );
  }
  return stops;
}
