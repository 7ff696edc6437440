import { useId, type ReactElement, type ReactNode } from 'react';

/** What a field gives to its input. */
export interface ControlProps {
  id: string;
  className: string;
  'aria-required': boolean;
  'aria-invalid': true | undefined;
  'aria-describedby': string | undefined;
}

export interface FieldProps {
  label: string;
  error: string | undefined;
  /** Shown beside the label. An error takes its place as the input's description. */
  hint?: ReactNode;
  optional?: boolean;
  children(control: ControlProps): ReactNode;
}

export function FieldError({ id, error }: { id: string; error: string | undefined }): ReactNode {
  return (
    error && (
      <p id={id} role="alert" className="cw-field-error">
        {error}
      </p>
    )
  );
}

/** The attributes that tie an input to the `FieldError` with this id. */
export function describedBy(
  id: string,
  error: string | undefined,
): Pick<ControlProps, 'aria-invalid' | 'aria-describedby'> {
  return { 'aria-invalid': error ? true : undefined, 'aria-describedby': error && id };
}

/** A label, a hint and an error message around one input. */
export function Field({ label, error, hint, optional, children }: FieldProps): ReactElement {
  const id = useId();
  const hintId = useId();
  const errorId = useId();
  const validity = describedBy(errorId, error);
  return (
    <div className="cw-field">
      <div className="cw-field-head">
        <label className="cw-label" htmlFor={id}>
          {label}
        </label>
        {hint && (
          <span id={hintId} className="cw-field-hint">
            {hint}
          </span>
        )}
      </div>
      {children({
        id,
        className: 'cw-input',
        'aria-required': !optional,
        ...validity,
        'aria-describedby': validity['aria-describedby'] ?? (hint ? hintId : undefined),
      })}
      <FieldError id={errorId} error={error} />
    </div>
  );
}
