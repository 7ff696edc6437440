// What a story may leave in its page for the next one to find.
import { hasLoggedOrRequested } from './activity.ts';
import { hasLiveTimers } from './timers.ts';

/** Properties that the tools set themselves. */
const OF_STORYBOOK =
  /^(__)?STORYBOOK_|^(IS_REACT_ACT_ENVIRONMENT|_reactListening.*|clipboard|focus)$/;
const OF_AXE = /^(axe|elementsFromPoint|__core-js_shared__)$/;

/** The objects that stories patch, as with a fake `fetch` or `matchMedia`. */
const patchable = (): object[] => [
  ...[window, document, navigator, console, Date, Math],
  ...[Element.prototype, HTMLElement.prototype],
];

function propertiesOf(object: object): unknown[] {
  return Object.entries(Object.getOwnPropertyDescriptors(object))
    .filter(([name]) => !OF_STORYBOOK.test(name) && !OF_AXE.test(name))
    .flatMap(([name, { value, get }]) => [name, value ?? get]);
}

/** Rules that a script inserts are not in the markup. Linked sheets may not be readable. */
function ruleCounts(): number[] {
  return [...document.styleSheets, ...document.adoptedStyleSheets]
    .filter(({ href }) => !href)
    .map(({ cssRules }) => cssRules.length);
}

async function pageState(): Promise<unknown[]> {
  // Storybook loads some of its own code as it first draws.
  const head = [...document.head.querySelectorAll(':scope > :not(script, [rel=modulepreload])')];
  return [
    ...[...head.map(({ outerHTML }) => outerHTML), document.body.innerHTML],
    JSON.stringify([localStorage, sessionStorage, document.cookie, await indexedDB.databases()]),
    ...[location.href, ...ruleCounts()],
    ...patchable().flatMap(propertiesOf),
  ];
}

const isStorybookClass = (name: string): boolean => name.startsWith('sb-');

/** Returns what puts an element's attributes back, but for the classes that Storybook manages. */
function noteAttributes(element: Element): () => void {
  const attributes = [...element.attributes].map(({ name, value }) => ({ name, value }));
  return () => {
    const managed = [...element.classList].filter(isStorybookClass);
    for (const name of element.getAttributeNames()) element.removeAttribute(name);
    for (const { name, value } of attributes) element.setAttribute(name, value);
    element.classList.remove(...[...element.classList].filter(isStorybookClass));
    element.classList.add(...managed);
  };
}

/** Notes the page before a story is drawn. Once it has gone, the result tells if all is as it was. */
export async function notePage(): Promise<() => Promise<boolean>> {
  const before = await pageState();
  // A theme's decorator sets these for each story, and seldom takes them away.
  const restorers = [document.documentElement, document.body].map(noteAttributes);
  return async () => {
    for (const restore of restorers) restore();
    const after = await pageState();
    const isSame = (value: unknown, at: number): boolean => Object.is(value, before[at]);
    if (hasLiveTimers() || hasLoggedOrRequested()) return false;
    return after.length === before.length && after.every(isSame);
  };
}
