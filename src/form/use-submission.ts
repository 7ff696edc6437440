import { useCallback, useRef, useState } from 'react';
import type { FieldValues } from 'react-hook-form';
import { focusedElement } from '../core/focused-element.ts';
import { afterEdit, afterFailure, afterSuccess, isSameDraft } from './outcome.ts';
import { NO_OUTCOME, SUBMITTED, SUBMITTING, type FormView, type SubmitOutcome } from './outcome.ts';
import { reasonsIn } from './refusal.ts';
import { RESEND_MS, type Press } from './repeats.ts';
import { useFields, type Fields, type FieldsOptions } from './use-fields.ts';
import { useReveal } from './use-reveal.ts';
import { watchInput } from './watch-input.ts';

export interface Submission<Draft extends FieldValues, Payload> extends Fields<Draft, Payload> {
  view: FormView;
  /** The message on a field, from the schema or from a refusal. */
  errorOf(field: keyof Draft & string): string | undefined;
  submit(form: HTMLFormElement, press: Press): Promise<void>;
  reset(): void;
  /** For an edit that no input reports, such as a moved row. Keeps its identity. */
  onEdit(draft: Draft): void;
}

/** A form's fields, and their way to the handler: once at a time, and only when valid. */
export function useSubmission<Draft extends FieldValues, Payload>(
  options: FieldsOptions<Draft, Payload>,
  handler: (payload: Payload, sent: Draft) => unknown,
): Submission<Draft, Payload> {
  const { schema, initial } = options;
  const [outcome, setOutcome] = useState(NO_OUTCOME);
  // This is a ref and not state, because a second submit can arrive before React has rendered the first.
  const isBusy = useRef(false);
  // What the fields showed when the form last said "sent", until they are edited.
  const justSent = useRef<{ shown: Draft; isValid: boolean; time: number }>(undefined);
  const onEdit = useCallback((draft: Draft) => {
    justSent.current = undefined;
    setOutcome((last) => afterEdit(last, draft));
  }, []);
  const fields = useFields(options, onEdit);
  const reveal = useReveal();

  // If the handler reset the form, do not report the blank fields as unsent edits.
  const isCleared = (shown: Draft): boolean =>
    isSameDraft(shown, initial) && !schema.safeParse(shown).success;

  const send = async (
    form: HTMLFormElement,
    payload: Payload,
    sent: Draft,
  ): Promise<SubmitOutcome> => {
    try {
      await handler(payload, sent);
    } catch (thrown) {
      return afterFailure(reasonsIn(thrown), sent, fields.readInputs(form));
    }
    const shown = fields.readInputs(form);
    return isCleared(shown) ? SUBMITTED : afterSuccess(sent, shown);
  };

  /** A quick handler has finished before the second of two presses that were meant as one. */
  const isSlip = (shown: Draft, isValid: boolean): boolean => {
    const last = justSent.current;
    if (!last || last.isValid !== isValid || !isSameDraft(last.shown, shown)) return false;
    if (performance.now() - last.time >= RESEND_MS) return false;
    last.time = performance.now();
    return true;
  };

  const submit: Submission<Draft, Payload>['submit'] = async (form, press) => {
    if (isBusy.current) return;
    const sent = fields.readInputs(form);
    const result = schema.safeParse(sent);
    if (press !== 'none' && isSlip(sent, result.success)) return;
    justSent.current = undefined;
    const focusedAtFirst = focusedElement(form);
    const hasInput = watchInput(form.ownerDocument);
    const origin = { form, focusedAtFirst, hasInput, isRealPress: press === 'real' };
    // The library only shows the messages here, since it drops a submit that a reset follows at once.
    const messagesShown = fields.form.handleSubmit(() => undefined)();
    if (!result.success) {
      setOutcome(NO_OUTCOME);
      await messagesShown;
      return reveal({ ...origin, target: 'field' });
    }
    const show = (next: SubmitOutcome): void => {
      setOutcome(next);
      const isRefused = next.refused.length > 0;
      const hasFailed = isRefused || next.progress?.state === 'failed';
      // An autosave that goes well must not move the page under someone who is typing.
      if (press === 'none' && !hasFailed) return;
      reveal({ ...origin, target: isRefused ? 'field' : 'status' });
    };
    isBusy.current = true;
    show(SUBMITTING);
    const next = await send(form, result.data, sent);
    isBusy.current = false;
    const shown = fields.readInputs(form);
    if (next.progress?.state === 'submitted') {
      justSent.current = { shown, isValid: !isCleared(shown), time: performance.now() };
    }
    show(next);
  };

  const reset = (): void => {
    fields.form.reset(initial, { keepFieldsRef: true });
    justSent.current = undefined;
    if (!isBusy.current) setOutcome(NO_OUTCOME);
  };

  const errorOf = (field: keyof Draft & string): string | undefined => {
    const message = fields.form.formState.errors[field]?.message;
    if (typeof message === 'string') return message;
    return outcome.refused.find((refused) => refused.field === field)?.message;
  };

  const isInvalid = fields.isInvalid || outcome.refused.length > 0;
  const view: FormView = outcome.progress ?? { state: isInvalid ? 'invalid' : 'editing' };
  return { ...fields, view, errorOf, submit, reset, onEdit };
}
