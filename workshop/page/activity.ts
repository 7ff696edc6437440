// What the page does that its markup does not show: it calls, asks and tries to leave.
import { recordRefusal } from './log.ts';
import { trackRequest } from './requests.ts';

export interface Activity {
  kind: 'spy' | 'request' | 'log' | 'navigation' | 'dialog';
  detail: string;
}

const activity: Activity[] = [];
let isGuarded = false;

/** Objects are left out, since a click and a key hand the same handler different events. */
export function recordActivity(kind: Activity['kind'], details: unknown[]): void {
  const plain = details.filter((each) => Object(each) !== each);
  activity.push({ kind, detail: plain.map(String).join(' ') });
}

let spies: { name: string; spy: { mock: { calls: unknown[][] } }; seen: number }[] = [];

/** A story's `fn()` args are often all that its controls call. */
export function watchSpies(args: object): void {
  spies = Object.entries(args).flatMap(([name, spy]) => (spy?.mock ? { name, spy, seen: 0 } : []));
}

export function takeActivity(): Activity[] {
  for (const each of spies) {
    const { calls } = each.spy.mock;
    for (const call of calls.slice(each.seen)) recordActivity('spy', [each.name, ...call]);
    each.seen = calls.length;
  }
  return activity.splice(0);
}

/** While it is on, links and forms go nowhere and no window opens. */
export function setGuard(isOn: boolean): void {
  isGuarded = isOn;
}

/** The driver reports absolute addresses, so the page must too, or one request would count as two. */
const absolute = (url: string): string => URL.parse(url, document.baseURI)?.href ?? url;

function trackRequests(): void {
  const { fetch } = window;
  window.fetch = (input, options) => {
    const url = input instanceof Request ? input.url : String(input);
    recordActivity('request', [url]);
    const reply = fetch(input, options);
    reply.catch(recordRefusal);
    // A reply has ended with its body, which the browser may not load until it is read.
    trackRequest(
      absolute(url),
      reply.then((response) => response.clone().arrayBuffer()),
    );
    // A copy, so that a rejection which the story ignores is still an unhandled one.
    return reply.then();
  };
  const urls = new WeakMap<XMLHttpRequest, string>();
  const { open, send } = XMLHttpRequest.prototype;
  XMLHttpRequest.prototype.open = function (...args: unknown[]) {
    urls.set(this, String(args[1]));
    Reflect.apply(open, this, args);
  };
  XMLHttpRequest.prototype.send = function (body) {
    const url = urls.get(this) ?? '';
    recordActivity('request', [url]);
    this.addEventListener('error', recordRefusal, true);
    trackRequest(
      absolute(url),
      new Promise((resolve) => this.addEventListener('loadend', resolve)),
    );
    send.call(this, body);
  };
}

function trackLeaving(): void {
  const stop = (event: Event, url: string): void => {
    if (!isGuarded || event.defaultPrevented) return;
    event.preventDefault();
    if (!url.endsWith('#')) recordActivity('navigation', [url]);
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
    if (sameDocument) recordActivity('navigation', [url]);
    else stop(event, url);
  });
  const { open } = window;
  window.open = (url, ...rest) => {
    recordActivity('navigation', [URL.parse(url ?? '', location.href)?.href]);
    if (!isGuarded) return open(url, ...rest);
    recordRefusal();
    return null;
  };
}

export function trackActivity(): void {
  for (const level of ['log', 'info'] as const)
    console[level] = (...details: unknown[]) => recordActivity('log', details);
  trackRequests();
  trackLeaving();
  // The browser's own menu would take the keys that follow.
  addEventListener('contextmenu', (event) => isGuarded && event.preventDefault());
  // The real ones would stop the page until they were answered.
  const answers = { alert: undefined, print: undefined, confirm: false, prompt: null };
  for (const [name, answer] of Object.entries(answers)) {
    Reflect.set(window, name, (text: unknown) => {
      recordActivity('dialog', [name, text]);
      return answer;
    });
  }
}
