// The one definition of a control, for the checks, the pictures and the a11y addon's rules.
import { isFocusable } from 'tabbable';
import { COMPOSITES, CONTROLS } from '../contract/roles.ts';
import { ancestry, closest, isShown, nameOf } from './dom.ts';
import { ariaOf } from './internals.ts';

const INPUT_ROLES: Record<string, string> = {
  ...Object.fromEntries(
    ['button', 'submit', 'reset', 'image', 'file', 'color'].map((type) => [type, 'button']),
  ),
  checkbox: 'checkbox',
  radio: 'radio',
  range: 'slider',
  number: 'spinbutton',
  hidden: '',
};

const TAG_ROLES: Record<string, string> = {
  button: 'button',
  summary: 'button',
  select: 'combobox',
  textarea: 'textbox',
  dialog: 'dialog',
};

function nativeRole(element: Element): string {
  if (element instanceof HTMLInputElement) return INPUT_ROLES[element.type] ?? 'textbox';
  if (element.matches('a[href], area[href]')) return 'link';
  if (element.matches('[contenteditable]:not([contenteditable=false])')) return 'textbox';
  if (element.matches('tr, td, th') && element.closest('table')?.role?.endsWith('grid')) {
    return element.localName === 'tr' ? 'row' : 'gridcell';
  }
  return TAG_ROLES[element.localName] ?? '';
}

/** The role, for widgets and their parts. */
export function roleOf(element: Element): string {
  return ariaOf(element, 'role', 'role')?.trim().split(/\s+/)[0] || nativeRole(element);
}

export const isControl = (element: Element): boolean => CONTROLS.includes(roleOf(element));

/** The browser itself gives it the keys of its role. */
export function isNative(element: Element): boolean {
  const role = roleOf(element);
  const own = nativeRole(element);
  return role === own || (role === 'switch' && own === 'checkbox');
}

export function isDisabled(element: Element): boolean {
  return element.matches(':disabled') || closest(element, '[aria-disabled=true]') !== undefined;
}

/** The browser itself tells whether the popover of a `popovertarget` button is open. */
export const isPopoverOpen = (element: Element): boolean | undefined =>
  element instanceof HTMLButtonElement
    ? element.popoverTargetElement?.matches(':popover-open')
    : undefined;

export const isInert = (element: Element): boolean => closest(element, '[inert]') !== undefined;

export function canTakeFocus(element: Element): element is HTMLElement | SVGElement {
  return (
    (element.matches('iframe') || isFocusable(element, { displayCheck: 'none' })) &&
    isShown(element)
  );
}

/** A negative `tabindex` on a shadow host or a slot takes all that it draws out of the Tab order. */
export function isSkippedByTab(element: Element): boolean {
  return ancestry(element).some(
    (each) =>
      (each === element || each.shadowRoot !== null || each instanceof HTMLSlotElement) &&
      Number(each.getAttribute('tabindex')) < 0,
  );
}

export const isTabStop = (element: Element): boolean =>
  canTakeFocus(element) && !isSkippedByTab(element);

/** An empty speck at the edge of a popup or of the page, which only hands focus on. */
export function isFocusGuard(element: Element): boolean {
  if (element.childElementCount > 0 || element.shadowRoot) return false;
  const { width, height } = element.getBoundingClientRect();
  if ((width > 1 && height > 1) || element.matches('input, select, textarea')) return false;
  return !nameOf(element) && isTabStop(element);
}

export function compositeOf(element: Element): Element | undefined {
  return ancestry(element).find((each) => each !== element && COMPOSITES.includes(roleOf(each)));
}

const NAMES: Record<string, string> = {
  a: 'link',
  input: 'text field',
  textarea: 'text area',
  spinbutton: 'number field',
  treeitem: 'tree row',
};

const FLAGS = ['disabled', 'invalid', 'selected', 'pressed'];

export interface ControlKind {
  /** Controls with the same key are styled by the same rules. */
  key: string;
  label: string;
}

export function kindOf(control: Element): ControlKind {
  const isTyped = control.matches('input:is([type=checkbox], [type=radio], [type=range])');
  const name = control.role ?? (isTyped ? control.getAttribute('type') : null) ?? control.localName;
  const label = [
    ...FLAGS.filter((flag) => control.getAttribute(`aria-${flag}`) === 'true'),
    control.getAttribute('data-variant'),
    NAMES[name] ?? name,
  ]
    .filter(Boolean)
    .join(' ');
  return { key: `${label} ${control.getAttribute('class') ?? ''}`, label };
}
