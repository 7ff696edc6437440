import { within } from '@storybook/test';
import fc from 'fast-check';
import { createElement, StrictMode, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { expect } from 'vitest';
import { RESEND_MS } from '../../src/form/repeats.ts';
import { Refusal } from '../../src/index.ts';
import { stopTime } from './clock.ts';
import { rendered } from './held-calls.ts';
import { openPage } from './page.tsx';
import { DEFAULT_SEED, seed } from './seed.ts';

type Draft = Record<string, unknown>;
/** A script can set a value with no event, and the form then learns of it only later. */
type How = 'user' | 'silently';

/** A form, and a naive account of it. */
interface Subject {
  render(send: (payload: unknown) => Promise<void>, props: object): ReactElement;
  initial: Draft;
  /** By the draft's names, for the fields that a refusal can name. */
  labels: Record<string, string>;
  /** What a submit must send, or `null` if the draft is invalid. */
  payload(draft: Draft, props: object): unknown;
  /** Asserts what `labels` does not cover. */
  check?(container: HTMLElement, draft: Draft): void;
}

interface Step {
  run(model: FormModel): unknown;
  toString(): string;
}

const STATES = ['editing', 'failed', 'invalid', 'submitted', 'submitting', 'unsent-edits'];
const REFUSED = 'The server says no.';
const isSame = (one: unknown, other: unknown): boolean =>
  JSON.stringify(one) === JSON.stringify(other);

/** Does each step to the real form and to a model in which nothing is lost. */
class FormModel {
  draft: Draft;
  /** For a subject's own steps. A reset empties it. */
  untilReset: unknown[] = [];
  private props: object = {};
  private readonly calls = { made: [] as unknown[], expected: [] as unknown[] };
  private call?: PromiseWithResolvers<undefined>;
  private inFlight?: Draft;
  private delivered?: Draft;
  private refused?: { field: string; value: unknown };
  private hasSilentEdit = false;
  /** The field that the user has been in since the submit, which no reply may take focus from. */
  private visited?: Element;
  /** The state that the last step must have led to, where the step alone decides it. */
  private mustBe?: string;

  constructor(
    private readonly subject: Subject,
    private readonly page: ReturnType<typeof openPage>,
    private readonly key: number,
  ) {
    this.draft = subject.initial;
    this.setProps({});
  }

  /** Like a careless parent, it makes a new handler and new messages each time. */
  setProps(props: object): void {
    this.props = props;
    const send = (payload: unknown): Promise<undefined> => {
      this.calls.made.push(payload);
      return (this.call = Promise.withResolvers()).promise;
    };
    const messages = { submit: `Send ${JSON.stringify(props).length}` };
    const form = this.subject.render(send, { ...props, messages });
    this.page.render(createElement(StrictMode, { key: this.key }, form));
  }

  private field(label: string): HTMLInputElement {
    return within(this.page.container).getByLabelText(label);
  }

  /** Returns false for a value that a select does not offer. */
  enter(label: string, value: string, how: How): boolean {
    const field = this.field(label);
    if (field.matches('select') && !field.querySelector(`[value="${value}"]`)) return false;
    field.value = value;
    if (how === 'user') field.dispatchEvent(new Event('input', { bubbles: true }));
    return true;
  }

  /** Leaves the draft as it is, as a letter and Backspace do. */
  pressKeyIn(field: string): void {
    const input = this.field(this.subject.labels[field] ?? field);
    input.focus();
    input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Home', bubbles: true }));
    this.visited = this.inFlight && input;
  }

  press(name: string): void {
    const buttons = [...this.page.container.querySelectorAll('button')];
    const button = buttons.find((each) => (each.ariaLabel ?? each.textContent) === name);
    if (!button) throw new Error(`There is no button "${name}".`);
    delete this.visited;
    button.click();
  }

  edit(draft: Draft, how: How = 'user'): void {
    this.draft = draft;
    this.hasSilentEdit ||= how === 'silently';
    if (this.refused && draft[this.refused.field] !== this.refused.value) delete this.refused;
  }

  type(field: string, value: string, how: How): void {
    const label = this.subject.labels[field] ?? field;
    // If the form never heard of a colour, withdrawing it would take its option out of the select.
    const way = this.field(label).matches('select') ? 'user' : how;
    if (this.enter(label, value, way)) this.edit({ ...this.draft, [field]: value }, way);
  }

  submit(): void {
    this.page.container.querySelector<HTMLElement>('[type="submit"]')?.click();
    if (this.inFlight) return;
    delete this.visited;
    const payload = this.subject.payload(this.draft, this.props);
    delete this.refused;
    if (payload === null) return void (this.mustBe = 'invalid');
    this.calls.expected.push(payload);
    this.inFlight = this.draft;
  }

  reset(): void {
    flushSync(() => this.page.container.querySelector('form')?.reset());
    this.draft = this.subject.initial;
    this.untilReset = [];
    delete this.refused;
    if (!this.inFlight) this.mustBe = 'editing';
  }

  /** `reply` is "ok", "error", or the name of the field that is refused. */
  reply(reply: string): void {
    const sent = this.inFlight;
    if (!sent) return;
    delete this.inFlight;
    this.hasSilentEdit = false;
    if (reply === 'ok') {
      this.call?.resolve(undefined);
      this.delivered = sent;
      this.mustBe = isSame(sent, this.draft) ? 'submitted' : 'unsent-edits';
      return;
    }
    this.call?.reject(reply === 'error' ? new Error() : new Refusal({ [reply]: REFUSED }));
    const isOnField = reply !== 'error' && sent[reply] === this.draft[reply];
    if (isOnField) this.refused = { field: reply, value: sent[reply] };
    this.mustBe = isOnField ? 'invalid' : 'failed';
  }

  check(): void {
    const { subject, page, draft, refused } = this;
    for (const [name, label] of Object.entries(subject.labels)) {
      expect(this.field(label).value, label).toBe(draft[name]);
    }
    subject.check?.(page.container, draft);
    expect(this.calls.made).toEqual(this.calls.expected);
    expect(page.state() === 'submitting').toBe(this.inFlight !== undefined);
    if (this.mustBe) expect(page.state()).toBe(this.mustBe);
    delete this.mustBe;
    if (page.state() === 'submitted' && !this.hasSilentEdit) expect(draft).toEqual(this.delivered);
    if (this.visited) expect(document.activeElement).toBe(this.visited);
    if (refused) expect(this.field(subject.labels[refused.field] ?? '').ariaInvalid).toBe('true');
  }
}

function step<Values extends unknown[]>(
  name: 'type' | 'pressKeyIn' | 'setProps' | 'submit' | 'reset' | 'reply',
  values: fc.Arbitrary<Values>,
): fc.Arbitrary<Step> {
  return values.map((args) => ({
    run: (model) => Reflect.apply(model[name], model, args),
    toString: () => `${name}(${JSON.stringify(args).slice(1, -1)})`,
  }));
}

interface Choices {
  edits: fc.Arbitrary<[field: string, value: string]>;
  props: fc.Arbitrary<object>;
  fields: string[];
}

/** What can happen to either form. A step that is listed twice happens twice as often. */
export function formSteps({ edits, props, fields }: Choices): fc.Arbitrary<Step>[] {
  const how = fc.constantFrom('user', 'user', 'silently');
  const type = step(
    'type',
    fc.tuple(edits, how).map(([edit, way]) => [...edit, way]),
  );
  const submit = step('submit', fc.tuple());
  const reply = step('reply', fc.tuple(fc.constantFrom('ok', 'ok', 'ok', 'error', ...fields)));
  const others = [step('setProps', fc.tuple(props)), step('reset', fc.tuple())];
  const key = step('pressKeyIn', fc.tuple(fc.constantFrom(...fields.slice(0, 1))));
  return [type, type, key, key, submit, submit, submit, reply, reply, reply, ...others];
}

/** Checks the form against the model after each of many random steps. */
export async function playSteps(subject: Subject, steps: fc.Arbitrary<Step>[]): Promise<void> {
  const page = openPage();
  const wait = stopTime();
  const seen = new Set<string>();
  let runs = 0;
  const sequences = fc.array(fc.oneof(...steps), { maxLength: 24, size: 'max' });
  const property = fc.asyncProperty(sequences, async (sequence) => {
    const model = new FormModel(subject, page, runs++);
    for (const each of sequence) {
      // Each step is meant, and none is the second half of a double press.
      wait(RESEND_MS + 1);
      each.run(model);
      await rendered();
      model.check();
      seen.add(page.state() ?? '');
    }
  });
  await fc.assert(property, { seed, numRuns: 25 });
  // The usual cases must be worth running. Those of another seed may miss a state by chance.
  if (seed === DEFAULT_SEED) expect([...seen].sort()).toEqual(STATES);
}
