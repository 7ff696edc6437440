import type { PageElement } from '../../../page/snapshot.ts';
import type { PageSnapshot } from '../../explorer/page-snapshot.ts';
import type { CheckContext, Reported } from '../../model/context.ts';
import { pageExample } from '../../model/example.ts';
import type { Rule } from '../../model/rule.ts';
import type { Attempt } from './attempt.ts';
import { Input } from './input.ts';

export const FOCUS_LOST: Rule = {
  id: 'focus-lost',
  basis: 'apg',
  finds: 'After a key, focus falls to `<body>`.',
  why: 'Focus falls to the page, so a screen reader goes silent and a keyboard user may have to start again from the top.',
  fix: 'Move focus before its element goes. Use `aria-disabled` for a button that is disabled by its own press.',
  example: pageExample(`
- <button onclick="this.disabled = true">Send</button>
+ <button onclick="this.ariaDisabled = 'true'">Send</button>
`),
};

export type Severity = 'error' | 'note';

export interface Expectation {
  key: string;
  /** Ends the sentence "It should…". */
  should: string;
  /** An optional key gives a note. */
  isOptional?: boolean;
  /** The answer may need a reply from a server, so a key that the page takes gives only a note. */
  mayWait?: boolean;
  test(page: PageSnapshot): boolean;
}

/** A popup that is open in the state that is being checked. */
export interface OpenPopup {
  popup: PageElement;
  opener?: PageElement;
  /** It was seen closed. One that a story shows from the start may be held open by a prop. */
  wasClosed: boolean;
}

type Located = Pick<PageElement, 'id' | 'target' | 'box'>;

interface Details {
  severity?: Severity;
  /** The key that is at fault, where the rule has several. */
  key?: string;
  /** The steps to report, if they are not the inputs since the last reset. */
  steps?: string[];
}

const MOST_PROOFS = 2;

/** Ends a trial, since the keys that follow would be blamed for what an earlier one did. */
class FocusLost extends Error {}

/** Judges what input does in one state. Nothing is an error until it has happened twice. */
export class Audit extends Input {
  open?: OpenPopup;
  /** The errors that this run of a trial has met for the first time, and those of its earlier runs. */
  private readonly suspected = new Map<string, Reported>();
  private readonly seenBefore = new Map<string, Reported>();
  /** The ids of the rules that have raised something in this state. */
  private readonly raisedRules = new Set<string>();

  constructor(readonly context: CheckContext) {
    super(context.session);
  }

  /**
   * Runs a trial from the start of the state. If it meets an error, it is run again in a fresh page,
   * and only what happens there too is raised as one.
   */
  async prove(
    trial: () => Promise<Attempt>,
    about?: { rule: Rule; target: string },
  ): Promise<void> {
    const run = async (): Promise<void> => {
      await this.reset();
      const attempt = await trial().catch((error: unknown) => {
        if (!(error instanceof FocusLost)) throw error;
        const reason = 'Focus fell to <body>, so its other keys were not pressed.';
        return this.skip(about?.rule ?? null, about ?? null, reason);
      });
      if (attempt === 'passed') this.context.pass();
      if (attempt === 'inapplicable') this.context.inapplicable();
    };
    await run();
    // The first fresh page may show another fault than leftovers did, which then needs its own proof.
    for (let proofs = 0; proofs < MOST_PROOFS && this.suspected.size > 0; proofs++) {
      for (const [dedupeKey, raised] of this.suspected) this.seenBefore.set(dedupeKey, raised);
      this.suspected.clear();
      await this.session.reset('reload');
      await this.markReset();
      this.isStrict = true;
      await run();
      this.isStrict = false;
    }
    for (const [dedupeKey, raised] of [...this.seenBefore, ...this.suspected]) {
      const isProved = this.raisedRules.has(raised.rule.id);
      if (!isProved) await this.raise(dedupeKey, { ...asDoubt(raised), box: undefined });
    }
    this.seenBefore.clear();
    this.suspected.clear();
  }

  /** Presses a key, and tells whether focus has somewhere to be after it. */
  async pressAndKeepsFocus(key: string): Promise<boolean> {
    const before = this.page;
    const { focused } = before;
    await this.pressUnwatched(key);
    if (!focused || (await this.eventually((page) => !page.isFocusOnBody))) return true;

    const { modal } = this.page;
    // A router may follow a link without a change of address.
    const isLink = before.ancestry(focused).some(({ state }) => /^[^#]+$/.test(state.href ?? ''));
    const hasGoneElsewhere = (isLink && key === 'Enter') || this.had('navigation');
    // A native dialog lets Tab out to the browser's own controls. A new modal has rules of its own.
    const isForModalRules = modal && (key.endsWith('Tab') || modal.id !== before.modal?.id);
    // With nothing known to have opened it, a popup that closes has no place to put focus.
    const hasNoWayBack = this.open && !this.open.opener && !this.page.get(this.open.popup.id);
    if (hasGoneElsewhere || isForModalRules || hasNoWayBack) return true;

    const cause = this.page.get(focused.id)?.isDisabled
      ? 'is disabled, and focus falls to <body>. Use aria-disabled, or move focus first.'
      : 'loses focus, which falls to <body>. Move focus to a neighbour, or to what took its place.';
    // A story's `href="#"` may stand for another page.
    const mayLeave = key === 'Enter' && focused.role === 'link' && focused.state.href;
    const severity = mayLeave ? 'note' : 'error';
    await this.report(FOCUS_LOST, focused, `After ${key}, it ${cause}`, { key, severity });
    return false;
  }

  /** If focus falls to <body>, this reports it and ends the trial. */
  async press(key: string): Promise<void> {
    if (!(await this.pressAndKeepsFocus(key))) throw new FocusLost();
  }

  /** Presses a key, and reports it under `rule` if it does not do what it should. */
  async expect(rule: Rule, element: PageElement, expectation: Expectation): Promise<Attempt> {
    await this.press(expectation.key);
    return this.judge(rule, element, expectation);
  }

  /** As `expect`, for a key that has just been pressed. */
  async judge(rule: Rule, element: PageElement, expectation: Expectation): Promise<Attempt> {
    const { key, should, isOptional, mayWait, test } = expectation;
    if (await this.eventually(test)) return 'passed';
    if (await this.wasPassedOn())
      return this.skipFixedValue(rule, element, `${key} should ${should}`);
    if (mayWait && this.reaction.isHandled) {
      const message = `It takes ${key}, which should ${should}. That did not happen, so it may be waiting for data.`;
      return this.report(rule, element, message, { key, severity: 'note' });
    }
    const message = isOptional
      ? `${key} does not ${should}. That key is optional, but many will try it.`
      : `${key} should ${should}, and does not. Handle that key.`;
    return this.report(rule, element, message, { key, severity: isOptional ? 'note' : 'error' });
  }

  async report(
    rule: Rule,
    element: Located,
    message: string,
    { severity = 'error', key, steps = this.steps }: Details = {},
  ): Promise<Attempt> {
    const { id, target } = element;
    const { box } = this.page.get(id) ?? element;
    const raised: Reported = {
      rule,
      isDoubtful: severity === 'note',
      id,
      target,
      box,
      fault: key,
      message,
      steps,
    };
    const dedupeKey = [rule.id, target, message].join();
    if (this.context.exploration.reported.has(dedupeKey)) return 'failed';
    if (severity === 'note' || rule.level === 'note' || this.seenBefore.has(dedupeKey))
      return this.raise(dedupeKey, raised);
    this.suspected.set(dedupeKey, raised);
    return 'failed';
  }

  private async raise(dedupeKey: string, raised: Reported): Promise<Attempt> {
    await this.context.fail(raised);
    this.seenBefore.delete(dedupeKey);
    this.context.exploration.reported.add(dedupeKey);
    this.raisedRules.add(raised.rule.id);
    return 'failed';
  }

  /** Records what could not be tried. With no rule, it may hide a fault of any. */
  skip(
    rule: Rule | null,
    element: Pick<PageElement, 'target'> | null,
    reason: string,
    isSample?: true,
  ): Attempt {
    this.context.untestable(reason, { rule: rule ?? undefined, target: element?.target, isSample });
    return 'untestable';
  }

  skipUnfocused(rule: Rule, element: PageElement): Attempt {
    return this.skip(rule, element, 'It did not take focus, so its keys were not pressed.');
  }

  /** `expected` is a sentence, such as "Space should toggle it". */
  skipFixedValue(rule: Rule, element: PageElement, expected: string): Attempt {
    const reason = `${expected}. That was not seen, but the story may hold it at a fixed value. Give the story a state that its handlers change.`;
    return this.skip(rule, element, reason);
  }
}

function asDoubt(raised: Reported): Reported {
  return {
    ...raised,
    isDoubtful: true,
    message: `This did not happen again in a fresh page: ${raised.message}`,
  };
}
