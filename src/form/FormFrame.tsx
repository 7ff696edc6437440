import { forwardRef, type ReactElement, type ReactNode, type SyntheticEvent } from 'react';
import { assertNever } from '../core/assert-never.ts';
import { classNames, type RootProps } from '../core/root-props.ts';
import type { FormView } from './use-submission.ts';

export interface SubmitMessages {
  /** The button. */
  submit: string;
  submitting: string;
  submitted: string;
  failed: string;
}

interface FormFrameProps extends RootProps {
  view: FormView;
  text: SubmitMessages;
  onSubmit(event: SyntheticEvent<HTMLFormElement>): void;
  /** More for the status region. */
  news?: ReactNode;
  children: ReactNode;
}

function notice(view: FormView, text: SubmitMessages): { tone: string; says: string } | null {
  switch (view.state) {
    case 'editing':
    case 'invalid':
      return null;
    case 'submitting':
      return { tone: 'busy', says: text.submitting };
    case 'submitted':
      return { tone: 'success', says: text.submitted };
    case 'failed':
      return { tone: 'danger', says: view.reason || text.failed };
    default:
      return assertNever(view);
  }
}

/** What the two forms have around their fields: the root, the button and the status region. */
export const FormFrame = forwardRef<HTMLFormElement, FormFrameProps>(function FormFrame(
  { view, text, news, children, className, ...root },
  ref,
): ReactElement {
  const shown = notice(view, text);
  return (
    <form
      {...root}
      ref={ref}
      // Sent before it hydrates, a GET would put personal details in the address.
      method="post"
      className={classNames('cw-root cw-card cw-form', className)}
      data-state={view.state}
    >
      {children}
      <button
        type="submit"
        className="cw-button cw-form-submit"
        data-variant="primary"
        aria-disabled={view.state === 'submitting' || undefined}
      >
        {text.submit}
      </button>
      <div role="status">
        {shown && (
          <p className="cw-notice" data-tone={shown.tone}>
            {shown.says}
          </p>
        )}
        {news}
      </div>
    </form>
  );
});
