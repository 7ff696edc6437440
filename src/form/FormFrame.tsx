import { forwardRef, useImperativeHandle, useRef } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { assertNever } from '../core/assert-never.ts';
import { Notice, type Tone } from '../core/Notice.tsx';
import { classNames, type RootProps } from '../core/root-props.ts';
import { useIgnoreRepeats, type Press } from './repeats.ts';
import type { FormView } from './outcome.ts';

/** The texts of both forms. */
export interface FormLabels {
  /** The button. */
  submit: string;
  submitting: string;
  submitted: string;
  /** Takes the place of `submitted` when the fields were edited while the handler ran. */
  unsentEdits: string;
  failed: string;
  /** What a screen reader says for a blank number field. */
  noNumber: string;
}

interface FormFrameProps extends RootProps {
  view: FormView;
  text: FormLabels;
  onSubmit(form: HTMLFormElement, press: Press): unknown;
  onReset(): void;
  /** More for the status region. */
  announcement?: ReactNode;
  children: ReactNode;
}

function notice(view: FormView, text: FormLabels): { tone: Tone; says: string } | null {
  switch (view.state) {
    case 'editing':
    case 'invalid':
      return null;
    case 'submitting':
      return { tone: 'busy', says: text.submitting };
    case 'submitted':
      return { tone: 'success', says: text.submitted };
    case 'unsent-edits':
      return { tone: 'warning', says: text.unsentEdits };
    case 'failed':
      return { tone: 'danger', says: view.reason || text.failed };
    default:
      return assertNever(view);
  }
}

/** What the two forms have around their fields: the root, the button and the status region. */
export const FormFrame = forwardRef<HTMLFormElement, FormFrameProps>(function FormFrame(
  { view, text, onSubmit, onReset, announcement, children, className, ...root },
  ref,
): ReactElement {
  const form = useRef<HTMLFormElement>(null);
  useImperativeHandle<HTMLFormElement | null, HTMLFormElement | null>(ref, () => form.current, []);
  useIgnoreRepeats(form);
  const isReal = useRef(false);
  const shown = notice(view, text);
  return (
    <form
      {...root}
      ref={form}
      // Sent before it hydrates, a GET would put personal details in the address.
      method="post"
      className={classNames('cw-root cw-card cw-form', className)}
      data-state={view.state}
      // React carries events through a portal, to a form of the host's that is around this one.
      onSubmit={(event) => {
        event.stopPropagation();
        event.preventDefault();
        const press = isReal.current ? 'real' : 'simulated';
        onSubmit(event.currentTarget, event.nativeEvent.submitter ? press : 'none');
      }}
      onReset={(event) => {
        event.stopPropagation();
        if (event.defaultPrevented) return;
        // The browser's own reset knows nothing of rows or messages.
        event.preventDefault();
        onReset();
      }}
    >
      {children}
      <button
        type="submit"
        className="cw-button cw-form-submit"
        data-variant="primary"
        aria-disabled={view.state === 'submitting' || undefined}
        onClick={({ isTrusted }) => (isReal.current = isTrusted)}
      >
        {text.submit}
      </button>
      <div role="status">
        {shown && <Notice tone={shown.tone}>{shown.says}</Notice>}
        {announcement}
      </div>
    </form>
  );
});
