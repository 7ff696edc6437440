import { DIALOGS } from '../contract/roles.ts';
import { isControl, isInert, isTabStop, roleOf } from './controls.ts';
import { ancestry, closest, contains, elementAt, styleOf } from './dom.ts';

export function isPositioned(element: Element): boolean {
  return ['fixed', 'absolute'].includes(styleOf(element).position);
}

/** The outermost positioned element that an element is in, such as a popup. */
export const layerOf = (element: Element): Element | undefined =>
  ancestry(element).slice(0, -2).findLast(isPositioned);

export const isClear = (color: string): boolean => /^rgba\(.*, 0\)$|\/ 0\)$/.test(color);

function backgroundOpacity(element: Element): number {
  const { backgroundColor, backgroundImage } = styleOf(element);
  const [, alpha = 1] = /(?:^rgba\(.*,|\/) ([\d.]+)\)$/.exec(backgroundColor) ?? [];
  return backgroundImage === 'none' ? Number(alpha) : 1;
}

const isPainted = (element: Element): boolean => backgroundOpacity(element) > 0;

/** It draws something of its own, beside its text and its children. */
export function paints(element: Element): boolean {
  if (element.matches('img, svg, canvas, video, iframe, input, select, textarea')) return true;
  const style = styleOf(element);
  const hasBorder = ['top', 'right', 'bottom', 'left'].some(
    (side) =>
      style.getPropertyValue(`border-${side}-width`) !== '0px' &&
      !isClear(style.getPropertyValue(`border-${side}-color`)),
  );
  return isPainted(element) || hasBorder;
}

/** A ring can still be seen through a dimmed backdrop. */
export const hidesWhatIsUnder = (element: Element): boolean => backgroundOpacity(element) >= 0.8;

function fillsWindow(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return width >= innerWidth * 0.95 && height >= innerHeight * 0.95;
}

/** A painted sheet over the whole window, with a control left under it. */
function findBackdrop(shown: Element[]): Element | undefined {
  const backdrop = ancestry(elementAt(2, innerHeight - 2)).find(
    (each) => each !== document.body && isPositioned(each) && fillsWindow(each) && isPainted(each),
  );
  const isCovered = (control: Element): boolean => {
    const { left, top, width, height } = control.getBoundingClientRect();
    const hit = elementAt(left + width / 2, top + height / 2);
    return !!backdrop && !contains(backdrop, control) && contains(backdrop, hit);
  };
  return backdrop && shown.filter(isControl).some(isCovered) ? backdrop : undefined;
}

/** The topmost dialog that says it is modal, or that shuts out the rest of the page. */
export function findModal(shown: Element[]): Element | undefined {
  const isShutOut = (each: Element): boolean =>
    isInert(each) || closest(each, '[aria-hidden=true]') !== undefined;
  const dialogs = shown.filter((each) => DIALOGS.includes(roleOf(each)) && !isShutOut(each));
  const backdrop = findBackdrop(shown);
  const modal = dialogs.findLast((dialog) => {
    if (backdrop || dialog.matches(':modal, [aria-modal=true]')) return true;
    const outside = shown.filter(
      (each) => isControl(each) && isTabStop(each) && !contains(dialog, each),
    );
    return outside.length > 0 && outside.every(isShutOut);
  });
  if (modal || !backdrop) return modal;

  // With no role, it is whatever lies on the backdrop, unless that is a menu or a list of options.
  if (shown.some((each) => ['menu', 'listbox'].includes(roleOf(each)))) return undefined;
  const middle = ancestry(elementAt(innerWidth / 2, innerHeight / 2));
  const content = middle.includes(backdrop) ? backdrop : middle.findLast(isPositioned);
  return content?.textContent.trim() ? content : undefined;
}
