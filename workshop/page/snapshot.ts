import type { Box } from '../contract/geometry.ts';
import { CELLS, COMPOSITES, CONTROLS, DIALOGS } from '../contract/roles.ts';
import {
  canTakeFocus,
  isDisabled,
  isFocusGuard,
  isNative,
  isSkippedByTab,
  isTabStop,
  kindOf,
  roleOf,
} from './controls.ts';
import {
  activeDescendantOf,
  activeElement,
  ancestry,
  boxOf,
  contains,
  descendants,
  describe,
  isShown,
  labelsOf,
  nameOf,
  parentOf,
  referenced,
  styleOf,
} from './dom.ts';
import { elementOf, idOf } from './ids.ts';
import { ariaOf } from './internals.ts';
import { findModal, isPositioned } from './layers.ts';
import { listensFor } from './listeners.ts';
import { isOfThisState } from './opened.ts';
import { changeCount } from './settle.ts';

const STATES = [
  'ariaBusy',
  'ariaChecked',
  'ariaCurrent',
  'ariaExpanded',
  'ariaHasPopup',
  'ariaOrientation',
  'ariaPressed',
  'ariaReadOnly',
  'ariaSelected',
  'ariaValueMax',
  'ariaValueMin',
  'ariaValueNow',
] as const;

/** An element that matters to a keyboard or a pointer. */
export interface PageElement {
  id: number;
  /** The nearest listed element around it. */
  parent: number | null;
  /** The positioned element that it is in, such as a popup. */
  layer: number | null;
  /** Its layer stays in place as the page scrolls. */
  isFixed: boolean;
  tag: string;
  role: string;
  name: string;
  target: string;
  /** Elements of one kind are styled alike. */
  kind: string;
  box: Box;
  /** Its `aria-*` attributes, and the native equivalents. */
  state: Partial<Record<string, string>>;
  /** What `aria-controls`, `aria-owns` or, for a label, `for` names, and the layers of those. */
  controls: number[];
  isNative: boolean;
  isFocusable: boolean;
  isTabStop: boolean;
  isFocusGuard: boolean;
  /** False for what was there before keys opened the state that is being checked. */
  isOfThisState: boolean;
  isDisabled: boolean;
  isAriaHidden: boolean;
  isBehindModal: boolean;
  isRtl: boolean;
  hasKeyListener: boolean;
  /** Why a press on it might do something. */
  pointer: 'listener' | 'cursor' | 'label' | null;
}

export interface SnapshotData {
  elements: PageElement[];
  /** The element with DOM focus, or the end of the page that focus has left by. */
  focus: number | 'before' | 'after' | null;
  /** What the focused element's `aria-activedescendant` names. */
  activeDescendant: number | null;
  modal: number | null;
}

const LISTED = new Set([...CONTROLS, ...COMPOSITES, ...CELLS, ...DIALOGS, 'row', 'tooltip']);

function stateOf(element: Element): PageElement['state'] {
  const state: PageElement['state'] = {};
  for (const property of STATES) {
    const name = property.slice('aria'.length).toLowerCase();
    state[name] = ariaOf(element, `aria-${name}`, property) || undefined;
  }
  // For these two, "false" says the same as no attribute.
  for (const name of ['haspopup', 'current']) if (state[name] === 'false') state[name] = undefined;
  for (const name of ['tabindex', 'accesskey', 'type', 'name']) {
    state[name] = element.getAttribute(name) ?? undefined;
  }
  if (isSkippedByTab(element)) state.tabindex = '-1';
  if (element.matches('details > summary'))
    state.expanded = String(element.matches('[open] > summary'));
  if (element instanceof HTMLAnchorElement) state.href = element.href;
  if (element.matches('input, textarea')) state.value = Reflect.get(element, 'value');
  if (element.matches('[readonly]')) state.readonly = 'true';
  if (element.matches('input:is([type=checkbox], [type=radio])')) {
    state.checked = String(element.matches(':checked'));
  }
  return state;
}

function pointerOf(element: Element): PageElement['pointer'] {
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

let last: { data: SnapshotData; listed: Set<Element>; changes: number } | undefined;

function focusAmong(listed: Set<Element>): Pick<SnapshotData, 'focus' | 'activeDescendant'> {
  const focused = activeElement();
  const active = activeDescendantOf(focused);
  const end = focused?.getAttribute(PAGE_END);
  const hasFocus = focused && listed.has(focused) && !focused.matches(':disabled');
  return {
    focus: end === 'before' || end === 'after' ? end : hasFocus ? idOf(focused) : null,
    activeDescendant: active && listed.has(active) ? idOf(active) : null,
  };
}

/** Most keys only move focus. This is the last snapshot after such a key, or null if it will not do. */
export function withNewFocus(): SnapshotData | null {
  if (last?.changes !== changeCount()) return null;
  const now = focusAmong(last.listed);
  if (now.focus === null || activeDescendantOf(activeElement())) return null;
  const elements = last.data.elements.map((each) => {
    const element = elementOf(each.id);
    return element ? { ...each, box: boxOf(element) } : each;
  });
  return { ...last.data, ...now, elements };
}

export function snapshot(): SnapshotData {
  const shown = descendants().filter(isShown);
  const modal = findModal(shown);
  const focused = activeElement();
  const active = activeDescendantOf(focused);
  const listed = new Set<Element>();
  const elements: PageElement[] = [];
  const known = new Map<Element, Inherited>();
  let isAfterModal = false;

  for (const element of shown) {
    isAfterModal ||= element === modal;
    const role = roleOf(element);
    const pointer = pointerOf(element);
    const isFocusable = element === focused || canTakeFocus(element);
    const isSpecial = element === modal || element === active;
    if (!LISTED.has(role) && !pointer && !isFocusable && !isSpecial) continue;
    const { isInert, isAriaHidden, layer } = inheritedBy(element, known);
    if (isInert) continue;

    const parent = ancestry(element).find((each) => listed.has(each));
    const related = ['aria-controls', 'aria-owns'].flatMap((name) => referenced(element, name));
    // A popup is often named by a wrapper's id, or by that of its content.
    const layers = related.flatMap((each) => inheritedBy(each, known).layer ?? []);
    listed.add(element);
    elements.push({
      id: idOf(element),
      parent: parent ? idOf(parent) : null,
      layer: layer ? idOf(layer) : null,
      isFixed: layer !== undefined && styleOf(layer).position === 'fixed',
      tag: element.localName,
      role,
      name: nameOf(element),
      target: describe(element),
      kind: styleKind(element),
      box: boxOf(element),
      state: stateOf(element),
      controls: [...related, ...layers.filter((each) => each !== layer), ...labelsOf(element)].map(
        idOf,
      ),
      isNative: isNative(element),
      isFocusable,
      isTabStop: isTabStop(element),
      isFocusGuard: isFocusGuard(element),
      isOfThisState: isOfThisState(element),
      isDisabled: isDisabled(element),
      isAriaHidden,
      // A popup that a dialog opens is often a later portal, outside the dialog's element.
      isBehindModal: !!modal && !contains(modal, element) && !(isAfterModal && layer),
      isRtl: styleOf(element).direction === 'rtl',
      hasKeyListener: listensFor(element, 'key'),
      pointer,
    });
  }

  const data = { elements, ...focusAmong(listed), modal: modal ? idOf(modal) : null };
  last = { data, listed, changes: changeCount() };
  return data;
}
