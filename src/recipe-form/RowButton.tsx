import type { ButtonHTMLAttributes, KeyboardEvent, ReactElement } from 'react';
import { ignoreRestOfDoubleClick } from '../core/gestures.ts';
import { classNames } from '../core/root-props.ts';
import type { RowActions } from './use-rows.ts';

interface RowButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  /** What it does. Every row has a button for `up`, `down` and `remove`. */
  'data-action': 'add' | 'undo' | 'up' | 'down' | 'remove';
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
  const sameAction = `[data-action="${props['data-action']}"]`;
  return (
    <button
      {...props}
      type="button"
      className={classNames('cw-button', className)}
      aria-disabled={unavailable || undefined}
      onClick={(event) => {
        if (unavailable) return;
        // This click may put another row's button under the pointer.
        ignoreRestOfDoubleClick(event, (target) => target.closest(sameAction) !== null);
        onPress();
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
