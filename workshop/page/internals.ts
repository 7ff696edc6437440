// A custom element can have a role and states that no attribute shows.
const internals = new WeakMap<Element, ElementInternals>();

export function trackInternals(): void {
  const { attachInternals } = HTMLElement.prototype;
  HTMLElement.prototype.attachInternals = function () {
    const attached = attachInternals.call(this);
    internals.set(this, attached);
    return attached;
  };
}

/** `attribute` is `role` or an `aria-*`, and `property` the name under which it is reflected. */
export function ariaOf(
  element: Element,
  attribute: string,
  property: keyof ARIAMixin,
): string | undefined {
  const value = element.getAttribute(attribute) ?? internals.get(element)?.[property];
  return typeof value === 'string' ? value : undefined;
}

export function internalStates(element: Element): unknown[] {
  const own = internals.get(element);
  return own ? [own.ariaPressed, own.ariaChecked, own.ariaExpanded, own.ariaSelected] : [];
}
