import { COMPOSITES } from '../contract/roles.ts';
import { canTakeFocus, compositeOf, isControl, isDisabled } from '../page/controls.ts';
import { isNative, isTabStop, roleOf } from '../page/controls.ts';
import { ancestry, descendants, isShown } from '../page/dom.ts';
import { listensFor } from '../page/listeners.ts';
import { waysInto } from './ways-in.ts';

/** A button of one pixel is there for screen readers on touch screens, which have no Escape. */
function isOutOfSight(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return width === 1 && height === 1;
}

export function isClickable(element: Element): boolean {
  const isPage = element === document.body || element === document.documentElement;
  return !isPage && listensFor(element, 'press') && !isDisabled(element) && !isOutOfSight(element);
}

const hearsKeys = (element: Element): boolean =>
  ancestry(element).some((each) => listensFor(each, 'key'));

/** The browser gives keys to these, whatever role they are given. */
const isNativeControl = (element: Element): boolean =>
  element.matches('button, input, select, textarea') || (isControl(element) && isNative(element));

function takesKeys(element: Element): boolean {
  if (isNativeControl(element)) return true;
  if (element instanceof HTMLLabelElement && element.control) {
    return canTakeFocus(element.control) || isDisabled(element.control);
  }
  const widget = COMPOSITES.includes(roleOf(element)) ? element : compositeOf(element);
  const ways = widget ? waysInto(widget) : [];
  if (ways.length > 0 && [element, ...ways].some(hearsKeys)) return true;
  return isTabStop(element) && hearsKeys(element);
}

/** A container may listen for the controls in it, and a label for the control that it names. */
function servesControls(element: Element): boolean {
  if (isControl(element)) return false;
  const controls = descendants(element).filter(
    (each) => isControl(each) && isShown(each) && !isOutOfSight(each),
  );
  if (controls.length > 0) return controls.every((each) => isDisabled(each) || takesKeys(each));
  const naming = `[aria-labelledby~="${CSS.escape(element.id)}"]`;
  return descendants().some((each) => each.matches(naming));
}

/** Other listeners often serve a drag, a tooltip, or a backdrop that Escape stands for. */
function isMeantForClicks(element: Element): boolean {
  if (!Reflect.get(element, 'onclick')) return false;
  if (isControl(element)) return true;
  const isBackdrop = getComputedStyle(element).position === 'fixed' && !element.hasChildNodes();
  const hasTooltip = isTabStop(element) && listensFor(element, 'hover');
  return !isBackdrop && !hasTooltip;
}

/** Undefined where only a press could tell, which axe lists as incomplete. */
export function isOperable(element: Element): boolean | undefined {
  if (takesKeys(element) || servesControls(element)) return true;
  return isMeantForClicks(element) ? false : undefined;
}
