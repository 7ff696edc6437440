// The input that a play sends, which is the input that the browser does not call trusted.
import type Axe from 'axe-core';
import { PLAY_INPUT, type PlayInput, type PlayTrace } from '../contract/play-input.ts';
import { takeActivity, type Activity } from './activity.ts';
import { ariaTree, ariaTreeBy } from './aria-tree.ts';
import { activeElement, describe } from './dom.ts';
import { loadAxe } from './load-axe.ts';
import { signature } from './signature.ts';

const POINTER_PHASES = ['down', 'up', 'move', 'over', 'out', 'enter', 'leave'];
const INPUT_EVENTS = Object.values({
  pointer: POINTER_PHASES.flatMap((phase) => [`pointer${phase}`, `mouse${phase}`]),
  button: ['click', 'dblclick', 'auxclick', 'contextmenu', 'wheel'],
  touch: ['touchstart', 'touchmove', 'touchend'],
  drag: ['dragstart', 'drag', 'dragenter', 'dragover', 'dragleave', 'drop', 'dragend'],
  key: ['keydown', 'keypress', 'keyup'],
  form: ['beforeinput', 'input', 'change', 'submit'],
  clipboard: ['copy', 'cut', 'paste'],
}).flat();

const asked = new URLSearchParams(location.search).get(PLAY_INPUT);
const inputIs = (kind: PlayInput): boolean => asked === kind;

let isPlaying = false;
let hasActed = false;
/** It is loaded only where the input is traced. */
let axe: typeof Axe | undefined;
/** By the page's signature, which is much quicker to take. */
const treesAtInputs = new Map<string, string[]>();
const focusMoves: string[] = [];
/** The last input was a key that moves no focus unless the story makes it. */
let isAfterKey = false;

/** Choosing an option, or a `fireEvent.change`, writes the value first and sends its event after. */
function takeBackValue(target?: EventTarget): void {
  if (target instanceof HTMLSelectElement) target.selectedIndex = -1;
  else if (target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement)
    target.value = target.defaultValue;
}

function onInput(event: Event): void {
  if (!isPlaying || event.isTrusted || event instanceof CustomEvent) return;
  // What the page did as it loaded is no effect of any input.
  if (!hasActed && asked !== null) takeActivity();
  hasActed = true;
  isAfterKey = event instanceof KeyboardEvent && !['Tab', 'Shift'].includes(event.key);
  if (inputIs('swallowed')) {
    // The first keeps it from the story, and the second keeps user-event from acting on it.
    event.stopImmediatePropagation();
    event.preventDefault();
    if (['input', 'change'].includes(event.type)) takeBackValue(event.composedPath()[0]);
  } else if (axe) {
    const shown = signature();
    if (!treesAtInputs.has(shown)) treesAtInputs.set(shown, ariaTreeBy(axe));
  }
}

function onFocus(): void {
  const focused = activeElement();
  if (isAfterKey && focused) focusMoves.push(`a key moved focus to ${describe(focused)}`);
}

/** Before the page's own listeners, so that none of them hears what is swallowed. */
export function trackPlayInput(): void {
  const options = { capture: true, passive: !inputIs('swallowed') };
  for (const type of INPUT_EVENTS) addEventListener(type, onInput, options);
  if (asked !== null) addEventListener('focusin', onFocus, true);
}

export async function startPlayInput(): Promise<void> {
  if (inputIs('traced')) axe = await loadAxe();
  hasActed = false;
  isPlaying = true;
}

export function endPlayInput(): void {
  isPlaying = false;
}

export const hasPlayActed = (): boolean => hasActed;

function inWords({ kind, detail }: Activity): string[] {
  // Reports are passed around, and a query may be a key to its site.
  const place = detail.replace(`${location.origin}/`, '/').replace(/\?[^#]*/, '');
  return {
    spy: [`it called ${detail}`],
    request: [`it requested ${place}`],
    navigation: [`it went to ${place}`],
    dialog: [`it called ${detail}`],
    // Nobody asserts on the console.
    log: [],
  }[kind];
}

export async function playTrace(): Promise<PlayTrace> {
  return {
    treesAtInputs: [...treesAtInputs.values()],
    lastTree: await ariaTree(),
    effects: [...takeActivity().flatMap(inWords), ...focusMoves],
  };
}
