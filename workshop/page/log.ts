// The page's errors and warnings, each with the input that it follows.
import { MOST_MESSAGES } from '../contract/limits.ts';
import { REFUSAL_EVENT } from '../contract/traffic.ts';
import { describe } from './dom.ts';

export interface LogEntry {
  level: 'error' | 'warn' | 'uncaught';
  text: string;
  /** The real input that came last before it. */
  steps?: string[];
  /** Since that input began, the page has been refused something, which may be the cause. */
  followsRefusal: boolean;
}

const LONGEST_TEXT = 1000;

const log = new Map<string, LogEntry>();
let lastSteps: (() => string[]) | undefined;
let isRefused = false;
let wholeSteps: string[] | undefined;

export function takeLog(): LogEntry[] {
  const entries = [...log.values()];
  log.clear();
  return entries;
}

export const hasHadInput = (): boolean => lastSteps !== undefined;

/** A request has failed, or the guard has stopped something that the page asked for. */
export function recordRefusal(): void {
  isRefused ||= hasHadInput();
}

export const hasRefusal = (): boolean => isRefused;

/** The steps that end with the next input, where they are known from the end of the play. */
export function setSteps(steps: string[] | undefined): void {
  wholeSteps = steps;
  if (steps) lastSteps = () => steps;
}

export function forgetInput(): void {
  wholeSteps = undefined;
  lastSteps = undefined;
  isRefused = false;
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
  // `screen` is the only way to query a portal, so a play cannot avoid it.
  /Testing Library's `screen`/,
  // Storybook trips these itself, as it serialises an event that a spy was called with.
  /^(Accessing the Story Store|`@storybook\/global`) is deprecated/,
];

export function addToLog(
  level: LogEntry['level'],
  whole: string,
  followsRefusal = isRefused,
): void {
  if (NO_FAULTS.some((pattern) => pattern.test(whole))) return;
  const text = whole.slice(0, LONGEST_TEXT);
  const key = [level, followsRefusal, text].join();
  const alike = [...log.values()].filter(
    (each) => each.level === level && each.followsRefusal === followsRefusal,
  );
  // One more than is reported shows that there are more.
  if (!log.has(key) && alike.length <= MOST_MESSAGES)
    log.set(key, { level, text, steps: lastSteps?.(), followsRefusal });
}

function logUncaught(error: unknown): void {
  // A browser that nobody sits at says no to what needs a person's leave, such as the clipboard.
  const isDenied =
    error instanceof DOMException && ['NotAllowedError', 'AbortError'].includes(error.name);
  addToLog('uncaught', textOf(error), isRefused || (isDenied && hasHadInput()));
}

function trackSteps(event: KeyboardEvent | PointerEvent): void {
  const [target] = event.composedPath();
  if (wholeSteps || !event.isTrusted || !(target instanceof Element)) return;
  lastSteps = () =>
    event instanceof KeyboardEvent
      ? [`Focus ${describe(target)}`, event.key === ' ' ? 'Space' : event.key]
      : [`Click ${describe(target)}`];
}

export function trackLog(): void {
  for (const level of ['error', 'warn'] as const) {
    console[level] = (first: unknown, ...rest: unknown[]) => {
      const start = textOf(first).replace(/%[sdoO]/g, () => textOf(rest.shift()));
      addToLog(level, [start, ...rest.map(textOf)].join(' '));
    };
  }
  // This is removed, or React's development build would record every render for the profiler.
  Object.assign(console, { timeStamp: undefined });
  // An error event with no error is a notice, such as ResizeObserver's.
  addEventListener('error', ({ error }) => error && logUncaught(error));
  addEventListener('unhandledrejection', ({ reason }) => logUncaught(reason));
  addEventListener('keydown', trackSteps, true);
  addEventListener('pointerdown', trackSteps, true);
  addEventListener(REFUSAL_EVENT, recordRefusal);
}
