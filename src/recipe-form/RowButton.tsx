import type { ButtonHTMLAttributes, KeyboardEvent, ReactElement } from 'react';
import { classNames } from '../core/root-props.ts';
import { isRepeatedClick } from '../form/repeats.ts';
import type { RowActions } from './use-rows.ts';

interface RowButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  actions: RowActions;
  /** It keeps its focus and its tab stop, so a row can be moved all the way to an end. */
  unavailable?: boolean;
  onPress(): void;
}

function isUndoKey({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): boolean {
  // On a layout with no Latin letters, shortcuts go by the key's place.
  const isZ = /^[ -~]$/.test(key) ? key.toLowerCase() === 'z' : code === 'KeyZ';
  return isZ && (ctrlKey || metaKey) && !altKey && !shiftKey;
}

/** A button that changes the rows, once for each gesture. Ctrl+Z on it undoes a removal. */
export function RowButton({
  actions,
  unavailable,
  onPress,
  className,
  ...props
}: RowButtonProps): ReactElement {
  return (
    <button
      {...props}
      type="button"
      className={classNames('cw-button', className)}
      aria-disabled={unavailable || undefined}
      onClick={(event) => {
        // The first click may have put another row's button under the pointer.
        if (!unavailable && !isRepeatedClick(event)) onPress();
      }}
      onKeyDown={(event) => {
        if (!isUndoKey(event)) return;
        // The browser would undo typing in some other field.
        event.preventDefault();
        if (!event.repeat) actions.undo('remove');
      }}
    />
  );
}
