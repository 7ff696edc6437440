// A listener only marks an element as worth a try. Real input decides what it does.

const PRESS = [
  'click',
  'dblclick',
  'doubleclick',
  'mousedown',
  'mouseup',
  'pointerdown',
  'pointerup',
];
const EVENTS = {
  press: PRESS,
  hover: ['mouseenter', 'mouseover', 'pointerenter', 'pointerover', 'pointermove'],
  key: ['keydown', 'keyup', 'keypress'],
  menu: ['contextmenu'],
};

const added = new WeakMap<EventTarget, Set<string>>();

export function trackListeners(): void {
  const { addEventListener } = EventTarget.prototype;
  EventTarget.prototype.addEventListener = function (this: EventTarget | undefined, ...args) {
    if (this instanceof Element) added.set(this, (added.get(this) ?? new Set()).add(args[0]));
    addEventListener.apply(this ?? window, args);
  };
}

/** React, Svelte and Solid listen at the root, and keep an element's handlers on the element. */
function delegated(element: Element): string[] {
  const names: string[] = [];
  for (const key of Object.keys(element)) {
    names.push(key.replace(/^(__|\$\$)/, ''));
    const props = key.startsWith('__reactProps') ? Reflect.get(element, key) : undefined;
    for (const name in props) {
      if (typeof props[name] === 'function')
        names.push(name.toLowerCase().replace(/^on|capture$/g, ''));
    }
  }
  return names;
}

export function listensFor(element: Element, kind: keyof typeof EVENTS): boolean {
  const own = delegated(element);
  // React listens for everything on a root or a portal's container, and sets its `onclick`.
  const isRoot = own.some((key) => /^(_reactListening|reactContainer)/.test(key));
  return EVENTS[kind].some(
    (type) =>
      own.includes(type) ||
      (!isRoot && (added.get(element)?.has(type) || Reflect.get(element, `on${type}`))),
  );
}
