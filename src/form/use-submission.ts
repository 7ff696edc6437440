import { useCallback, useEffect, useRef, useState, type SyntheticEvent } from 'react';
import type { FieldValues, Path } from 'react-hook-form';
import { reasonsIn } from './refusal.ts';
import { useFields, type Fields, type FieldsOptions } from './use-fields.ts';

type Progress =
  | { state: 'submitting' }
  | { state: 'submitted' }
  /** `reason` is what a refusal said that belongs to no field, or `''`. */
  | { state: 'failed'; reason: string };

export type FormView = { state: 'editing' } | { state: 'invalid' } | Progress;

export interface Submission<Draft extends FieldValues, Payload> extends Fields<Draft, Payload> {
  view: FormView;
  submit(event: SyntheticEvent<HTMLFormElement>): Promise<void>;
  /** Withdraws the last outcome, which an edit has made untrue. Keeps its identity. */
  onEdit(): void;
}

/** A form's fields, and their way to the handler: once at a time, and only when valid. */
export function useSubmission<Draft extends FieldValues, Payload>(
  options: FieldsOptions<Draft, Payload>,
  handler: ((payload: Payload) => unknown) | undefined,
): Submission<Draft, Payload> {
  const [progress, setProgress] = useState<Progress>();
  // Not state, because a second submit can arrive before React has rendered the first.
  const isBusy = useRef(false);
  const onEdit = useCallback(() => {
    if (!isBusy.current) setProgress(undefined);
  }, []);
  const fields = useFields(options, onEdit);
  const { getValues, handleSubmit, setError } = fields.form;

  // An effect, because the messages must be in the page before focus arrives at one.
  const [turnedDown, setTurnedDown] = useState<{ form: HTMLFormElement }>();
  useEffect(() => {
    turnedDown?.form.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }, [turnedDown]);

  const showFailure = (thrown: unknown, sent: Draft): void => {
    const reasons = reasonsIn(thrown);
    const unplaced: string[] = [];
    for (const [field, message] of reasons) {
      // A field that was edited in the meantime no longer holds what was refused.
      const holdsIt = typeof sent[field] === 'string' && sent[field] === getValues()[field];
      if (holdsIt) setError(field as Path<Draft>, { message });
      else unplaced.push(message);
    }
    const fieldsSayItAll = reasons.length > 0 && unplaced.length === 0;
    setProgress(fieldsSayItAll ? undefined : { state: 'failed', reason: unplaced.join(' ') });
  };

  const send = async (payload: Payload): Promise<boolean> => {
    const sent = { ...getValues() };
    setProgress({ state: 'submitting' });
    try {
      await handler?.(payload);
      setProgress({ state: 'submitted' });
      return true;
    } catch (thrown) {
      showFailure(thrown, sent);
      return false;
    }
  };

  const submit = async (event: SyntheticEvent<HTMLFormElement>): Promise<void> => {
    event.preventDefault();
    if (isBusy.current) return;
    const form = event.currentTarget;
    const focusedAtFirst = form.ownerDocument.activeElement;
    isBusy.current = true;
    setProgress(undefined);
    const accepted = await handleSubmit(send)();
    isBusy.current = false;
    // A slow reply must not pull someone back from elsewhere on the page.
    const focused = form.ownerDocument.activeElement;
    if (!accepted && (focused === focusedAtFirst || form.contains(focused)))
      setTurnedDown({ form });
  };

  const view: FormView = progress ?? { state: fields.isInvalid ? 'invalid' : 'editing' };
  return { ...fields, view, submit, onEdit };
}
