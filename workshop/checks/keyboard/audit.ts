import type { PageElement } from '../../page/snapshot.ts';
import { HOLDS, notChecked } from '../check.ts';
import type { Attempt, CheckContext, Finding, Raised } from '../check.ts';
import type { RuleId } from '../rules.ts';
import { Input } from './input.ts';
import type { PageSnapshot } from './page-snapshot.ts';

export type Severity = Finding['severity'];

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

type Subject = Pick<PageElement, 'id' | 'target' | 'box'>;

interface Details {
  severity?: Severity;
  /** The key that is at fault, where the rule has several. */
  key?: string;
  /** The steps to report, if they are not the inputs since the last restart. */
  steps?: string[];
}

const MOST_PROOFS = 2;

/** Ends a trial, since the keys that follow would be blamed for what an earlier one did. */
class FocusLost extends Error {}

/** Judges what input does in one state. Nothing is an error until it has happened twice. */
export class Audit extends Input {
  open?: OpenPopup;
  /** The errors that this run of a trial has met for the first time, and those of its earlier runs. */
  private readonly suspected = new Map<string, Raised>();
  private readonly seenBefore = new Map<string, Raised>();
  /** The attempts that failed or were not checked, keyed by their text so that none is listed twice. */
  private readonly unheld = new Map<string, Attempt>();

  constructor(readonly context: CheckContext) {
    super(context.session);
  }

  /** Every attempt so far that has failed or was not checked. */
  get attempts(): Attempt[] {
    return [...this.unheld.values()];
  }

  /**
   * Runs a trial from the start of the state. If it meets an error, it is run again in a fresh page,
   * and only what happens there too is raised as one.
   */
  async prove(
    trial: () => Promise<unknown>,
    about?: { rule: RuleId; target: string },
  ): Promise<void> {
    const run = async (): Promise<void> => {
      await this.restart();
      await trial().catch((error: unknown) => {
        if (!(error instanceof FocusLost)) throw error;
        const reason = 'Focus fell to <body>, so its other keys were not pressed.';
        this.skip(about?.rule ?? null, about ?? null, reason);
      });
    };
    await run();
    // The first fresh page may show another fault than leftovers did, which then needs its own proof.
    for (let proofs = 0; proofs < MOST_PROOFS && this.suspected.size > 0; proofs++) {
      for (const [dedupeKey, raised] of this.suspected) this.seenBefore.set(dedupeKey, raised);
      this.suspected.clear();
      await this.session.reload();
      await this.markRestarted();
      this.isStrict = true;
      await run();
      this.isStrict = false;
    }
    for (const [dedupeKey, raised] of [...this.seenBefore, ...this.suspected]) {
      const isProved = this.attempts.some(
        (each) => each.result === 'fails' && each.finding.rule === raised.rule,
      );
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
    await this.report('focus-lost', focused, `After ${key}, it ${cause}`, { key, severity });
    return false;
  }

  /** If focus falls to <body>, this reports it and ends the trial. */
  async press(key: string): Promise<void> {
    if (!(await this.pressAndKeepsFocus(key))) throw new FocusLost();
  }

  /** Presses a key, and reports it under `rule` if it does not do what it should. */
  async expect(rule: RuleId, element: PageElement, expectation: Expectation): Promise<Attempt> {
    await this.press(expectation.key);
    return this.judge(rule, element, expectation);
  }

  /** As `expect`, for a key that has just been pressed. */
  async judge(rule: RuleId, element: PageElement, expectation: Expectation): Promise<Attempt> {
    const { key, should, isOptional, mayWait, test } = expectation;
    if (await this.eventually(test)) return HOLDS;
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
    rule: RuleId,
    element: Subject,
    message: string,
    { severity = 'error', key, steps = this.steps }: Details = {},
  ): Promise<Attempt> {
    const { id, target } = element;
    const { box } = this.page.get(id) ?? element;
    const raised: Raised = {
      rule,
      severity,
      id,
      target,
      box,
      fault: key,
      message,
      steps,
    };
    const dedupeKey = [rule, target, message].join();
    if (this.context.exploration.reported.has(dedupeKey))
      return { result: 'fails', finding: raised };
    if (severity === 'note' || this.seenBefore.has(dedupeKey)) return this.raise(dedupeKey, raised);
    this.suspected.set(dedupeKey, raised);
    return { result: 'fails', finding: raised };
  }

  private async raise(dedupeKey: string, raised: Raised): Promise<Attempt> {
    const attempt = await this.context.fails(raised);
    this.seenBefore.delete(dedupeKey);
    this.context.exploration.reported.add(dedupeKey);
    this.unheld.set(dedupeKey, attempt);
    return attempt;
  }

  /** Records what could not be tried. With no rule, it may hide a fault of any. */
  skip(
    rule: RuleId | null,
    element: Pick<PageElement, 'target'> | null,
    reason: string,
    isSample?: true,
  ): Attempt {
    const target = element?.target;
    const attempt = notChecked(reason, { rule: rule ?? undefined, target, isSample });
    this.unheld.set([rule, target, reason].join(), attempt);
    return attempt;
  }

  skipUnfocused(rule: RuleId, element: PageElement): Attempt {
    return this.skip(rule, element, 'It did not take focus, so its keys were not pressed.');
  }

  /** `expected` is a sentence, such as "Space should toggle it". */
  skipFixedValue(rule: RuleId, element: PageElement, expected: string): Attempt {
    const reason = `${expected}. That was not seen, but the story may hold it at a fixed value. Give the story a state that its handlers change.`;
    return this.skip(rule, element, reason);
  }
}

function asDoubt(raised: Raised): Raised {
  return {
    ...raised,
    severity: 'note',
    message: `This did not happen again in a fresh page: ${raised.message}`,
  };
}
