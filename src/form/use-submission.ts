import { useCallback, useRef, useState } from 'react';
import type { FieldValues } from 'react-hook-form';
import { afterEdit, afterFailure, afterSuccess, isSameDraft } from './outcome.ts';
import { NO_OUTCOME, SUBMITTED, SUBMITTING, type Outcome, type Progress } from './outcome.ts';
import { reasonsIn } from './refusal.ts';
import { useFields, type Fields, type FieldsOptions } from './use-fields.ts';
import { useReveal } from './use-reveal.ts';

export type FormView = { state: 'editing' } | { state: 'invalid' } | Progress;

/** How the button was pressed, which Enter in a field does too. A script's submit has `none`. */
export type Press = 'real' | 'simulated' | 'none';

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
  // Not state, because a second submit can arrive before React has rendered the first.
  const isBusy = useRef(false);
  const onEdit = useCallback((draft: Draft) => setOutcome((last) => afterEdit(last, draft)), []);
  const fields = useFields(options, onEdit);
  const reveal = useReveal();

  // A handler may reset the form as its last step. What is left cannot be taken for an order.
  const isCleared = (shown: Draft): boolean =>
    isSameDraft(shown, initial) && !schema.safeParse(shown).success;

  const send = async (form: HTMLFormElement, payload: Payload, sent: Draft): Promise<Outcome> => {
    try {
      await handler(payload, sent);
    } catch (thrown) {
      return afterFailure(reasonsIn(thrown), sent, fields.readInputs(form));
    }
    const shown = fields.readInputs(form);
    return isCleared(shown) ? SUBMITTED : afterSuccess(sent, shown);
  };

  const submit: Submission<Draft, Payload>['submit'] = async (form, press) => {
    if (isBusy.current) return;
    const origin = {
      form,
      focusedAtFirst: form.ownerDocument.activeElement,
      isRealPress: press === 'real',
    };
    const sent = fields.readInputs(form);
    const result = schema.safeParse(sent);
    // Only to show the messages: the library drops a submit that a reset follows in the same task.
    const messagesShown = fields.form.handleSubmit(() => undefined)();
    if (!result.success) {
      setOutcome(NO_OUTCOME);
      await messagesShown;
      return reveal({ ...origin, target: 'field' });
    }
    const show = (next: Outcome): void => {
      setOutcome(next);
      if (next.refused.length > 0) reveal({ ...origin, target: 'field' });
      // An autosave that goes well must not move the page under someone who is typing.
      else if (press !== 'none' || next.progress?.state === 'failed')
        reveal({ ...origin, target: 'status' });
    };
    isBusy.current = true;
    show(SUBMITTING);
    const next = await send(form, result.data, sent);
    isBusy.current = false;
    show(next);
  };

  const reset = (): void => {
    fields.form.reset(initial, { keepFieldsRef: true });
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
