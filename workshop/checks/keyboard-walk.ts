import { COMPOSITE, CONTROL, MEMBER, isTabStop, nameOf, shown } from './elements.ts';
import { recordFocus } from './focus-recorder.ts';

/** A control such as a date field takes several presses to cross. */
const MOST_PRESSES_PER_CONTROL = 5;

const times = (count: number, key: string): string[] => Array<string>(count).fill(key);

/** Blurring does not reset where Tab starts, so a walk runs between two buttons around the story. */
function goalpost(blocksShift: boolean): HTMLButtonElement {
  const button = document.createElement('button');
  button.style.cssText = 'position: fixed; inset: 0 auto auto 0; opacity: 0';
  button.addEventListener('keydown', (event) => {
    if (event.key === 'Tab' && event.shiftKey === blocksShift) event.preventDefault();
  });
  return button;
}

interface Course {
  canvas: HTMLElement;
  from: HTMLElement;
  to: HTMLElement;
}

async function tabAcross(key: string, { canvas, from, to }: Course): Promise<Element[]> {
  const presses = times(shown(canvas, '*').filter(isTabStop).length + 1, key);
  const stops: Element[] = [];
  from.focus();
  for (let round = 0; round < MOST_PRESSES_PER_CONTROL; round++) {
    stops.push(...(await recordFocus(presses, canvas)));
    if (document.activeElement === to) return stops.slice(0, -1);
  }
  throw new Error(
    `Focus is trapped at ${nameOf(stops.at(-1) ?? canvas)}: ${key} never leaves the story. ` +
      'Leave that key to the browser.',
  );
}

function comesEarlier(next: Element, previous: Element): boolean {
  if (previous.compareDocumentPosition(next) & Node.DOCUMENT_POSITION_PRECEDING) return true;
  // A row may be scrolled far from where its widget is.
  const box = (element: Element): DOMRect =>
    (element.parentElement?.closest(COMPOSITE) ?? element).getBoundingClientRect();
  const [a, b] = [box(previous), box(next)];
  const [toLeft, toRight] = [b.right <= a.left, b.left >= a.right];
  const [behind, ahead] = next.matches(':dir(rtl)') ? [toRight, toLeft] : [toLeft, toRight];
  return b.bottom <= a.top ? !ahead : b.top < a.bottom && behind;
}

function assertReadingOrder(stops: Element[]): void {
  stops.forEach((stop, index) => {
    const previous = stops[index - 1];
    if (!previous || !comesEarlier(stop, previous)) return;
    throw new Error(
      `Focus goes back from ${nameOf(previous)} to ${nameOf(stop)}, against the reading order. ` +
        'Put the markup in the order shown, with no positive tabindex.',
    );
  });
}

function assertReached(controls: Element[], stops: Element[], keys: string, mend: string): void {
  const missed = controls.find((control) => !stops.some((stop) => control.contains(stop)));
  if (missed) throw new Error(`${nameOf(missed)} is never reached by ${keys}. ${mend}`);
}

async function arrowThrough(composite: HTMLElement): Promise<void> {
  const enabled = (): HTMLElement[] =>
    shown(composite, MEMBER).filter((member) => member.ariaDisabled !== 'true');
  const isRow = (composite.ariaOrientation ?? composite.role)?.match(/horizontal|tablist/);
  const sideways = composite.matches(':dir(rtl)') ? 'ArrowLeft' : 'ArrowRight';

  shown(composite, MEMBER).find(isTabStop)?.focus();
  await recordFocus(['Home'], composite);
  // A windowed list has only now drawn its first rows.
  const members = enabled();
  const first = document.activeElement ?? composite;
  const presses = times(shown(composite, MEMBER).length - 1, isRow ? sideways : 'ArrowDown');
  const stops = [first, ...(await recordFocus(presses, composite))];

  assertReached(members, stops, 'Home and the arrow keys', 'Move DOM focus from row to row.');
  const walked = stops.filter((stop) => members.some((member) => member === stop));
  const misplaced = walked.find((stop, index) => stop !== members[index]);
  if (misplaced) {
    throw new Error(`The arrow keys reach ${nameOf(misplaced)} out of order. Follow the markup.`);
  }
}

/** Walks a story with real keys, and throws at the first thing that stops a keyboard user. */
export async function walkWithKeyboard(canvas: HTMLElement): Promise<void> {
  const [start, end] = [goalpost(true), goalpost(false)];
  canvas.before(start);
  canvas.after(end);
  try {
    const composites = shown(canvas, COMPOSITE).filter((each) => each.querySelector(MEMBER));
    const controls = shown(canvas, CONTROL).filter(
      (control) => !control.matches(':disabled, [type="radio"]') && !control.closest(COMPOSITE),
    );
    const expected = [...controls, ...composites];
    const mend = 'Make it a native control with no negative tabindex, or give it tabindex="0".';

    const forward = await tabAcross('Tab', { canvas, from: start, to: end });
    assertReached(expected, forward, 'Tab', mend);
    assertReadingOrder(forward);

    const backward = await tabAcross('Shift+Tab', { canvas, from: end, to: start });
    assertReached(expected, backward, 'Shift+Tab', mend);
    assertReadingOrder(backward.toReversed());

    for (const composite of composites) await arrowThrough(composite);
  } finally {
    start.remove();
    end.remove();
  }
}
