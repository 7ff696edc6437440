// Pairs each `expect` of a play with its matcher. Storybook's `instrument=true` would tell that too,
// but it needs a load of its own, and its time grows with the square of a play's calls.
import type { SourceLine } from '../../contract/source.ts';
import { takeExpectLine } from '../source/recorder.ts';
import { storybookExpect, type Expect } from './internals.ts';

/** A stack this deep ends in the line that called `expect`. */
const CALL_FRAMES = 4;

export interface ExpectCall {
  hasMatcher: boolean;
  source?: SourceLine;
}

/** By the place of each `expect`, in order. */
const places = new Map<string, ExpectCall>();
/** The places that await a matcher, the latest last. */
const waiting = new Set<string>();
const watched = new WeakSet<object>();
let isRecording = false;
let isInMatcher = false;

function onMatcher(matcher: () => unknown, assertion: unknown, args: unknown[]): unknown {
  // One matcher calls another.
  if (isInMatcher) return Reflect.apply(matcher, assertion, args);
  const place = [...waiting].at(-1);
  if (place !== undefined && waiting.delete(place))
    places.set(place, { ...places.get(place), hasMatcher: true });
  isInMatcher = true;
  try {
    return Reflect.apply(matcher, assertion, args);
  } finally {
    isInMatcher = false;
  }
}

/** Every matcher is a method of chai's assertions, or calls their `assert`. */
function watchMatchers(prototype: object): void {
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (typeof value !== 'function' || name === 'constructor' || watched.has(value)) continue;
    const matcher: object = new Proxy(value, { apply: onMatcher });
    watched.add(matcher);
    Reflect.set(prototype, name, matcher);
  }
}

/** `expect` counts each of its calls in a map, which is the only place to hear of one. */
function watchCalls(expect: Expect, states: WeakMap<object, object>): void {
  let { assertionCalls: known } = expect.getState();
  const prototype: object = Object.getPrototypeOf(expect(null));
  expect.setState({ assertionCalls: known });
  const set = states.set.bind(states);
  states.set = (key, state) => {
    set(key, state);
    const { assertionCalls } = expect.getState();
    const source = assertionCalls > known ? takeExpectLine() : undefined;
    if (isRecording && assertionCalls > known) {
      const frames = (new Error().stack ?? '').replace(/^Error\n/, '').split('\n');
      const place = frames.slice(0, CALL_FRAMES).join();
      // In a `waitFor`, a matcher's argument may throw before the matcher has run, and not next time.
      places.set(place, places.get(place) ?? { hasMatcher: false, source });
      waiting.delete(place);
      waiting.add(place);
      // A play may have added a matcher of its own.
      watchMatchers(prototype);
    }
    known = assertionCalls;
    return states;
  };
}

export function startRecordingExpects(): void {
  places.clear();
  waiting.clear();
  const expect = storybookExpect();
  const states: unknown = Reflect.get(globalThis, Symbol.for('matchers-object'));
  if (expect && states instanceof WeakMap && !watched.has(expect)) {
    watched.add(expect);
    watchCalls(expect, states);
  }
  isRecording = true;
}

export function stopRecordingExpects(): void {
  isRecording = false;
}

/** Each `expect` that the play reached, in order. */
export const expectsOfPlay = (): ExpectCall[] => [...places.values()];
