// The innocent causes of what looks like a fault. They hold for every rule.
import type { PageElement } from '../../../page/snapshot.ts';
import type { Explorer } from '../../explorer/explorer.ts';
import type { PageSnapshot } from '../../explorer/page-snapshot.ts';
import {
  had,
  hasCalled,
  isStep,
  isTab,
  keyOf,
  type Position,
  type Step,
} from '../../explorer/step.ts';
import { fixedValue, untestable, type Fault, type Verdict } from './verdict.ts';

/** Gives what stands in the fault's place, null for nothing, or undefined if it does not apply. */
type Excuse = (fault: Fault, step: Step, explorer: Explorer) => Promise<Verdict | null | undefined>;

/** Where focus last was, of what is still there. Before the first key, that is a popup's opener. */
function lastPlace(page: PageSnapshot, at: Position): PageElement | undefined {
  const place = page.get(at.page.focused?.id);
  if (place) return place;
  if (isStep(at)) return lastPlace(page, at.from);
  return page.get(at.page.elements.find(({ state }) => state.expanded === 'true')?.id);
}

/** The page cannot see where focus goes once it has left. A walk has still shown what it passed. */
const focusHasLeftThePage: Excuse = async (fault, step) => {
  if (!isTab(step) || fault.rule.id === 'unreachable') return undefined;
  const { from, page } = step;
  if (page.hasLeft) return null;
  // A popup's script may send focus to the stop after its opener, and a story may have none.
  const end = page.tabStops.at(keyOf(step) === 'Tab' ? -1 : 0);
  if (!page.isFocusOnBody || !end || lastPlace(page, from) !== end) return undefined;
  const message = `${fault.message} It may only lack a stop to go to: add one to the story.`;
  return { ...fault, result: 'doubtful', message };
};

/** A router may follow a link without a change of address. */
const aLinkMayHaveNavigated: Excuse = async (_, step) => {
  const { page } = step.from;
  const isLink = page.ancestry(page.focused).some(({ state }) => /^[^#]+$/.test(state.href ?? ''));
  const mayHaveLeft = (isLink && keyOf(step) === 'Enter') || had(step, 'navigation');
  return keyOf(step) && mayHaveLeft && step.page.isFocusOnBody ? null : undefined;
};

/** The law on focus reports it, and the key is not blamed twice. */
const focusWasLost: Excuse = async ({ rule, element, expected }, { from, page }) =>
  expected && from.page.focused && page.isFocusOnBody && page.modal?.id === from.page.modal?.id
    ? untestable('Focus fell to <body>, so its other keys were not pressed.', rule, element)
    : undefined;

/** A story may pass a fixed value and a spy. A log line counts as a call, unless every key gives one. */
const theStoryHoldsTheValue: Excuse = async ({ rule, element, expected }, step, explorer) => {
  const { from } = step;
  const hasJustWorked = isStep(from) && keyOf(from) === keyOf(step) && had(from, 'dom');
  if (!expected || hasJustWorked) return undefined;
  const isPassedOn =
    hasCalled(step) || (had(step, 'log') && !had(await explorer.press(step, 'Pause'), 'log'));
  return isPassedOn ? fixedValue(rule, element, expected) : undefined;
};

const EXCUSES = [focusHasLeftThePage, aLinkMayHaveNavigated, focusWasLost, theStoryHoldsTheValue];

export async function excused(fault: Fault, explorer: Explorer): Promise<Verdict | null> {
  for (const excuse of EXCUSES) {
    const instead = isStep(fault.at) ? await excuse(fault, fault.at, explorer) : undefined;
    if (instead !== undefined) return instead;
  }
  return fault;
}

const ADVISED_KEY = /\b(?:(ctrl|control|alt|shift)\s*[+-]\s*(F\d\d?|\w)|(F\d\d?))\b/gi;
const MODIFIERS: Record<string, string> = { c: 'Control', a: 'Alt', s: 'Shift' };
const MOST_ADVISED_KEYS = 3;

/** The page may say which key leaves a loop, as in "Press Ctrl+M". The walk then goes on with it. */
export async function advisedKeys(explorer: Explorer, at: Position): Promise<string[]> {
  const text = await explorer.ask(at, 'visibleText');
  return [...text.matchAll(ADVISED_KEY)].slice(0, MOST_ADVISED_KEYS).map((match) => {
    const [, modifier = '', chorded, alone = ''] = match;
    const key = chorded ?? alone;
    const name = key.length > 1 ? key.toUpperCase() : key.toLowerCase();
    return chorded ? `${MODIFIERS[modifier.charAt(0).toLowerCase()]}+${name}` : name;
  });
}
