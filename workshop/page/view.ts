import type { Box } from '../contract/geometry.ts';
import { CELLS, COMPOSITES, CONTROLS, DIALOGS } from '../contract/roles.ts';
import { canTakeFocus, isDisabled, isNative, isTabStop, kindOf, roleOf } from './controls.ts';
import { activeElement, ancestry, boxOf, contains, descendants, describe } from './dom.ts';
import { isShown, labelsOf, nameOf, parentOf, referenced, styleOf } from './dom.ts';
import { elementOf, idOf } from './ids.ts';
import { findModal, isPositioned } from './layers.ts';
import { listensFor } from './listeners.ts';
import { changeCount } from './settle.ts';

const STATES = [
  ...['expanded', 'checked', 'selected', 'pressed', 'haspopup', 'orientation', 'readonly'],
  ...['level', 'valuenow', 'valuemin', 'valuemax', 'multiselectable', 'busy'],
] as const;

/** An element that matters to a keyboard or a pointer. */
export interface Item {
  id: number;
  /** The nearest item around it. */
  parent: number | null;
  /** The positioned element that it is in, such as a popup. */
  layer: number | null;
  tag: string;
  role: string;
  name: string;
  target: string;
  /** Items of one kind are styled alike. */
  kind: string;
  box: Box;
  /** Its `aria-*` attributes, and the native equivalents. */
  state: Partial<Record<string, string>>;
  /** What `aria-controls`, `aria-owns` or, for a label, `for` names. */
  controls: number[];
  isNative: boolean;
  isFocusable: boolean;
  isTabStop: boolean;
  isDisabled: boolean;
  isAriaHidden: boolean;
  isBehindModal: boolean;
  isRtl: boolean;
  /** Why a press on it might do something. */
  pointer: 'listener' | 'cursor' | 'label' | null;
}

export interface PageView {
  items: Item[];
  /** The element with DOM focus, or the end of the page that focus has left by. */
  focus: number | 'before' | 'after' | null;
  /** What the focused element's `aria-activedescendant` names. */
  activeDescendant: number | null;
  modal: number | null;
}

const LISTED = new Set([...CONTROLS, ...COMPOSITES, ...CELLS, ...DIALOGS, 'row', 'tooltip']);

function stateOf(element: Element): Item['state'] {
  const state: Item['state'] = {};
  for (const name of STATES) state[name] = element.getAttribute(`aria-${name}`) ?? undefined;
  for (const name of ['tabindex', 'accesskey', 'type', 'name']) {
    state[name] = element.getAttribute(name) ?? undefined;
  }
  if (element instanceof HTMLAnchorElement) state.href = element.href;
  if (element.matches('input, textarea')) state.value = Reflect.get(element, 'value');
  if (element.matches('[readonly]')) state.readonly = 'true';
  if (element.matches('input:is([type=checkbox], [type=radio])')) {
    state.checked = String(element.matches(':checked'));
  }
  return state;
}

function pointerOf(element: Element): Item['pointer'] {
  if (element instanceof HTMLLabelElement && element.control) {
    const { control } = element;
    return isShown(control) || control.matches(':disabled') ? null : 'label';
  }
  if (listensFor(element, 'press')) return 'listener';
  const isHand = (each: Element | null): boolean =>
    each !== null && styleOf(each).cursor === 'pointer';
  return isHand(element) && !isHand(parentOf(element)) ? 'cursor' : null;
}

/** A ring can be clipped by a wrapper, or turned off in a style attribute. */
function styleKind(element: Element): string {
  const parent = parentOf(element);
  const styles = [element, parent].map((each) => each?.getAttribute('style')?.replace(/\d+/g, ''));
  const overflow = parent && styleOf(parent).overflow;
  return [element.localName, kindOf(element).key, parent?.className, overflow, ...styles].join();
}

interface Inherited {
  isInert: boolean;
  isAriaHidden: boolean;
  layer: Element | undefined;
}

/** What an element has from itself and from those around it, each of which is read once. */
function inheritedBy(element: Element, known: Map<Element, Inherited>): Inherited {
  const parent = parentOf(element);
  const above = parent ? (known.get(parent) ?? inheritedBy(parent, known)) : undefined;
  const isLayer = (): boolean => !!parent && element !== document.body && isPositioned(element);
  const own = {
    isInert: above?.isInert || element.hasAttribute('inert'),
    isAriaHidden: above?.isAriaHidden || element.ariaHidden === 'true',
    layer: above?.layer ?? (isLayer() ? element : undefined),
  };
  known.set(element, own);
  return own;
}

export const PAGE_END = 'data-workshop-end';

let last: { view: PageView; listed: Set<Element>; changes: number } | undefined;

function focusAmong(listed: Set<Element>): Pick<PageView, 'focus' | 'activeDescendant'> {
  const focused = activeElement();
  const [active] = focused ? referenced(focused, 'aria-activedescendant') : [];
  const end = focused?.getAttribute(PAGE_END);
  const hasFocus = focused && listed.has(focused) && !focused.matches(':disabled');
  return {
    focus: end === 'before' || end === 'after' ? end : hasFocus ? idOf(focused) : null,
    activeDescendant: active && listed.has(active) ? idOf(active) : null,
  };
}

/** Most keys only move focus. This is the last view after such a key, or null if it will not do. */
export function withNewFocus(): PageView | null {
  if (last?.changes !== changeCount()) return null;
  const now = focusAmong(last.listed);
  if (now.focus === null || activeElement()?.hasAttribute('aria-activedescendant')) return null;
  const items = last.view.items.map((item) => {
    const element = elementOf(item.id);
    return element ? { ...item, box: boxOf(element) } : item;
  });
  return { ...last.view, ...now, items };
}

export function view(): PageView {
  const shown = descendants().filter(isShown);
  const modal = findModal(shown);
  const focused = activeElement();
  const [active] = focused ? referenced(focused, 'aria-activedescendant') : [];
  const listed = new Set<Element>();
  const items: Item[] = [];
  const known = new Map<Element, Inherited>();
  let isAfterModal = false;

  for (const element of shown) {
    isAfterModal ||= element === modal;
    const [role, pointer] = [roleOf(element), pointerOf(element)];
    const isFocusable = element === focused || canTakeFocus(element);
    const isSpecial = element === modal || element === active;
    if (!LISTED.has(role) && !pointer && !isFocusable && !isSpecial) continue;
    const { isInert, isAriaHidden, layer } = inheritedBy(element, known);
    if (isInert) continue;

    const parent = ancestry(element).find((each) => listed.has(each));
    const related = ['aria-controls', 'aria-owns'].flatMap((name) => referenced(element, name));
    listed.add(element);
    items.push({
      id: idOf(element),
      parent: parent ? idOf(parent) : null,
      layer: layer ? idOf(layer) : null,
      tag: element.localName,
      role,
      name: nameOf(element),
      target: describe(element),
      kind: styleKind(element),
      box: boxOf(element),
      state: stateOf(element),
      controls: [...related, ...labelsOf(element)].map(idOf),
      isNative: isNative(element),
      isFocusable,
      isTabStop: isTabStop(element),
      isDisabled: isDisabled(element),
      isAriaHidden,
      // A popup that a dialog opens is often a later portal, outside the dialog's element.
      isBehindModal: !!modal && !contains(modal, element) && !(isAfterModal && layer),
      isRtl: styleOf(element).direction === 'rtl',
      pointer,
    });
  }

  const page = { items, ...focusAmong(listed), modal: modal ? idOf(modal) : null };
  last = { view: page, listed, changes: changeCount() };
  return page;
}
