// What the page does that its markup does not show: it logs, calls, asks and tries to leave.
import { awaitRequest } from './settle.ts';

export interface LogEntry {
  level: 'error' | 'warn' | 'uncaught';
  text: string;
}

const log: LogEntry[] = [];
const activity: string[] = [];
let isGuarded = false;
let logOfLoading: LogEntry[] | undefined;
let hasLastingActivity = false;

/** Each story's log starts with what was said as the page loaded. */
export function restartActivity(): void {
  logOfLoading ??= [...log];
  log.splice(0, Infinity, ...logOfLoading);
  hasLastingActivity = false;
}

/** Warnings are often given only once in a page, and replies are often kept. */
export const hasLoggedOrRequested = (): boolean => hasLastingActivity;

/** Objects are left out, since a click and a key hand the same handler different events. */
export function recordActivity(what: string, details: unknown[] = []): void {
  activity.push([what, ...details.filter((each) => Object(each) !== each).map(String)].join(' '));
}

let spies: { name: string; spy: { mock: { calls: unknown[][] } }; seen: number }[] = [];

/** A story's `fn()` args are often all that its controls call. */
export function watchSpies(args: object): void {
  spies = Object.entries(args).flatMap(([name, spy]) => (spy?.mock ? { name, spy, seen: 0 } : []));
}

export function takeActivity(): string[] {
  for (const each of spies) {
    const { calls } = each.spy.mock;
    for (const call of calls.slice(each.seen)) recordActivity(each.name, call);
    each.seen = calls.length;
  }
  return activity.splice(0);
}

export const takeLog = (): LogEntry[] => log.splice(0);

/** While it is on, links and forms go nowhere and no window opens. */
export function setGuard(isOn: boolean): void {
  isGuarded = isOn;
}

export function textOf(value: unknown): string {
  if (Object(value) !== value) return String(value);
  const message: unknown = Reflect.get(Object(value), 'message');
  if (typeof message === 'string') return message;
  try {
    return JSON.stringify(value) ?? String(value);
  } catch {
    return Object.prototype.toString.call(value);
  }
}

/** Storybook's warnings that no story can avoid. */
const NO_FAULTS = [
  // It is the only way to query a portal.
  /Testing Library's `screen`/,
  // Storybook trips these itself, as it serialises an event that a spy was called with.
  /^(Accessing the Story Store|`@storybook\/global`) is deprecated/,
];

function addToLog(entry: LogEntry): void {
  if (NO_FAULTS.some((pattern) => pattern.test(entry.text))) return;
  log.push(entry);
  hasLastingActivity = true;
}

function trackConsole(): void {
  for (const level of ['error', 'warn', 'log', 'info'] as const) {
    console[level] = (first: unknown, ...rest: unknown[]) => {
      if (level === 'log' || level === 'info') return recordActivity('log', [first, ...rest]);
      const start = textOf(first).replace(/%[sdoO]/g, () => textOf(rest.shift()));
      addToLog({ level, text: [start, ...rest.map(textOf)].join(' ') });
    };
  }
  // With this, React's development build records every render and its props for the profiler.
  Object.assign(console, { timeStamp: undefined });
  const uncaught = (error: unknown): void => addToLog({ level: 'uncaught', text: textOf(error) });
  // An error event with no error is a notice, such as ResizeObserver's.
  addEventListener('error', ({ error }) => error && uncaught(error));
  addEventListener('unhandledrejection', ({ reason }) => uncaught(reason));
}

function trackRequests(): void {
  const { fetch } = window;
  window.fetch = (input, options) => {
    recordActivity('request', [input instanceof Request ? input.url : String(input)]);
    hasLastingActivity = true;
    const reply = fetch(input, options);
    awaitRequest(reply);
    // A copy, so that a rejection which the story ignores is still an unhandled one.
    return reply.then();
  };
  const { send } = XMLHttpRequest.prototype;
  XMLHttpRequest.prototype.send = function (body) {
    recordActivity('request');
    hasLastingActivity = true;
    awaitRequest(new Promise((resolve) => this.addEventListener('loadend', resolve)));
    send.call(this, body);
  };
}

const LEAVE = 'go to';

export const isLeaving = (effect: string): boolean => effect.startsWith(LEAVE);

function trackLeaving(): void {
  const stop = (event: Event, url: string): void => {
    if (!isGuarded || event.defaultPrevented) return;
    event.preventDefault();
    if (!url.endsWith('#')) recordActivity(LEAVE, [url]);
  };
  const onClick = (event: Event): void => {
    const link = event.composedPath().find((each) => each instanceof HTMLAnchorElement);
    if (link?.href && link.protocol !== 'javascript:') stop(event, link.href);
  };
  const onSubmit = (event: Event): void => {
    const form = event.target;
    if (form instanceof HTMLFormElement && form.method !== 'dialog') stop(event, form.action);
  };
  // Added as the event starts, so that they run after the page's own handlers.
  addEventListener('click', () => addEventListener('click', onClick, { once: true }), true);
  addEventListener('submit', () => addEventListener('submit', onSubmit, { once: true }), true);

  const navigation: EventTarget | undefined = Reflect.get(window, 'navigation');
  navigation?.addEventListener('navigate', (event) => {
    const { url, sameDocument } = Reflect.get(event, 'destination');
    if (sameDocument) recordActivity(LEAVE, [url]);
    else stop(event, url);
  });
  const { open } = window;
  window.open = (url, ...rest) => {
    recordActivity(LEAVE, [URL.parse(url ?? '', location.href)?.href]);
    return isGuarded ? null : open(url, ...rest);
  };
}

export function trackActivity(): void {
  trackConsole();
  trackRequests();
  trackLeaving();
  // The browser's own menu would take the keys that follow.
  addEventListener('contextmenu', (event) => isGuarded && event.preventDefault());
  // The real ones would stop the page until they were answered.
  const answers = { alert: undefined, print: undefined, confirm: false, prompt: null };
  for (const [name, answer] of Object.entries(answers)) {
    Reflect.set(window, name, (text: unknown) => (recordActivity(name, [text]), answer));
  }
}
