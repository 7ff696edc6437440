const roles = (...names: string[]): string => names.map((name) => `[role="${name}"]`).join();

/** Widgets that take one tab stop, and whose members the arrow keys reach. */
export const COMPOSITE = roles('tree', 'listbox', 'menu', 'tablist', 'radiogroup');
export const MEMBER = roles('treeitem', 'option', 'menuitem', 'tab', 'radio');
export const NATIVE_CONTROL = 'a[href], button, input, select, textarea, summary';
export const CONTROL = [
  NATIVE_CONTROL,
  roles('button', 'link', 'checkbox', 'switch', 'slider', 'spinbutton', 'textbox', 'combobox'),
].join();

export function isShown(element: Element): boolean {
  return element.checkVisibility({ visibilityProperty: true }) && !element.closest('[inert]');
}

export function shown(root: Element, selector: string): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>(selector)].filter(isShown);
}

export function isTabStop(element: HTMLElement): boolean {
  return element.tabIndex >= 0 && !element.matches(':disabled') && isShown(element);
}

/** Names an element for a failure message: `<button> "Save"`. */
export function nameOf(element: Element): string {
  const role = element.getAttribute('role');
  const label = element instanceof HTMLInputElement ? element.labels?.[0] : undefined;
  const text = element.ariaLabel ?? (label ?? element).textContent;
  return `<${element.localName}${role ? ` role="${role}"` : ''}> "${text.trim().slice(0, 40)}"`;
}
