import type { Box } from '../contract/geometry.ts';
import { CELLS, COMPOSITES, CONTROLS, DIALOGS } from '../contract/roles.ts';
import {
  canTakeFocus,
  isDisabled,
  isFocusGuard,
  isNative,
  isPopoverOpen,
  isSkippedByTab,
  kindOf,
  roleOf,
} from './controls.ts';
import {
  activeDescendantOf,
  activeElement,
  ancestry,
  boxAt,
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
import { idOf } from './ids.ts';
import { ariaOf } from './internals.ts';
import { findModal, isPositioned } from './layers.ts';
import { listensFor } from './listeners.ts';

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
  'ariaValueText',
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
  /** Whether what `aria-controls` names is shown, if it has that attribute. */
  isControlledShown?: boolean;
  /** For a one-line field of a form, the buttons of which Enter should press one. */
  submitters?: number[];
  isNative: boolean;
  isFocusable: boolean;
  isTabStop: boolean;
  isFocusGuard: boolean;
  isDisabled: boolean;
  isAriaHidden: boolean;
  isBehindModal: boolean;
  isRtl: boolean;
  hasKeyListener: boolean;
  /** The nearest element with a key listener: itself, or one around it. */
  keyListener: number | null;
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
  /** The elements that would be listed, if they were not inert. */
  inert: number[];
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
  if (roleOf(element) === 'treeitem') {
    const groups = ancestry(element).filter(({ role }) => role === 'group');
    state.level = ariaOf(element, 'aria-level', 'ariaLevel') ?? String(groups.length + 1);
  }
  if (element.matches('details > summary'))
    state.expanded = String(element.matches('[open] > summary'));
  state.expanded ??= isPopoverOpen(element)?.toString();
  if (element instanceof HTMLAnchorElement) state.href = element.href;
  if (element.matches('input, textarea')) state.value = Reflect.get(element, 'value');
  if (element.matches('[readonly]')) state.readonly = 'true';
  if (element.matches('input:is([type=checkbox], [type=radio])')) {
    state.checked = String(element.matches(':checked'));
  }
  return state;
}

function isControlledShown(element: Element): boolean | undefined {
  if (!element.hasAttribute('aria-controls')) return undefined;
  const hasRoom = (each: Element): boolean => isShown(each) && boxOf(each).height > 1;
  const isOpen = (each: Element): boolean =>
    hasRoom(each) || (styleOf(each).overflow === 'visible' && descendants(each).some(hasRoom));
  return referenced(element, 'aria-controls').some(isOpen);
}

/** A button with no type submits too, but where one says that it does, that is the one meant. */
function submittersOf(element: Element): number[] | undefined {
  if (!(element instanceof HTMLInputElement) || roleOf(element) === 'button') return undefined;
  const all = [...(element.form?.elements ?? [])].filter(
    (each) => Reflect.get(each, 'type') === 'submit',
  );
  const declared = all.filter((each) => each.getAttribute('type') === 'submit');
  const meant = declared.length > 0 ? declared : all;
  return meant[0] && !isDisabled(meant[0]) ? meant.map(idOf) : undefined;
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
  keyListener: Element | undefined;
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
    keyListener: listensFor(element, 'key') ? element : above?.keyListener,
    layer: above?.layer ?? (isLayer() ? element : undefined),
  };
  known.set(element, own);
  return own;
}

export const PAGE_END = 'data-workshop-end';

export function focusAmong(
  elements: PageElement[],
): Pick<SnapshotData, 'focus' | 'activeDescendant'> {
  const listedId = (element?: Element | null): number | null => {
    const id = element ? idOf(element) : null;
    return elements.some((each) => each.id === id) ? id : null;
  };
  const focused = activeElement();
  const end = focused?.getAttribute(PAGE_END);
  const isEnd = end === 'before' || end === 'after';
  return {
    focus: isEnd ? end : focused?.matches(':disabled') ? null : listedId(focused),
    activeDescendant: listedId(activeDescendantOf(focused)),
  };
}

export function snapshot(): SnapshotData {
  const shown = descendants().filter(isShown);
  const modal = findModal(shown);
  const focused = activeElement();
  const active = activeDescendantOf(focused);
  const listed = new Set<Element>();
  const elements: PageElement[] = [];
  const inert: number[] = [];
  const known = new Map<Element, Inherited>();
  const scroll = { x: scrollX, y: scrollY };
  let isAfterModal = false;

  for (const element of shown) {
    isAfterModal ||= element === modal;
    const role = roleOf(element);
    const pointer = pointerOf(element);
    const takesFocus = canTakeFocus(element);
    const isFocusable = takesFocus || element === focused;
    const isSpecial = element === modal || element === active;
    if (!LISTED.has(role) && !pointer && !isFocusable && !isSpecial) continue;
    const { isInert, isAriaHidden, keyListener, layer } = inheritedBy(element, known);
    if (isInert) {
      inert.push(idOf(element));
      continue;
    }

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
      box: boxAt(element, scroll),
      state: stateOf(element),
      controls: [...related, ...layers.filter((each) => each !== layer), ...labelsOf(element)].map(
        idOf,
      ),
      isControlledShown: isControlledShown(element),
      submitters: submittersOf(element),
      isNative: isNative(element),
      isFocusable,
      isTabStop: takesFocus && !isSkippedByTab(element),
      isFocusGuard: isFocusGuard(element),
      isDisabled: isDisabled(element),
      isAriaHidden,
      // A popup that a dialog opens is often a later portal, outside the dialog's element.
      isBehindModal: !!modal && !contains(modal, element) && !(isAfterModal && layer),
      isRtl: styleOf(element).direction === 'rtl',
      hasKeyListener: keyListener === element,
      keyListener: keyListener ? idOf(keyListener) : null,
      pointer,
    });
  }

  return { elements, ...focusAmong(elements), modal: modal ? idOf(modal) : null, inert };
}
