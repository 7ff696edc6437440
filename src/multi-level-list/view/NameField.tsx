import { useId, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { stopKeyPropagation, consumeKey } from '../../collection/chord.ts';
import { focusedElement } from '../../core/focused-element.ts';
import { useBrowserLayoutEffect } from '../../core/use-browser-layout-effect.ts';
import type { Renaming } from '../behaviour/renaming.ts';
import type { Item } from '../model/items.ts';
import type { NameEdit } from '../state/activity.ts';

interface NameFieldProps {
  item: Item;
  label: string;
  edit: NameEdit;
  renaming: Renaming;
}

/** Safari ends a composition before the key that ended it, which then has only this code. */
const IME_KEY_CODE = 229;

/** A row's name, while it is edited. */
export function NameField({ item, label, edit, renaming }: NameFieldProps): ReactElement {
  const refusal = edit.refused?.refusal;
  const input = useRef<HTMLInputElement>(null);
  const refusalId = useId();
  const [text, setText] = useState(item.content);
  // Stands for the text that is being checked, which is kept even if the user goes on to another row.
  const offered = useRef<object>(undefined);
  useBrowserLayoutEffect(() => {
    const field = input.current;
    field?.focus();
    field?.select();
  }, []);

  // The message makes the row taller, which may put it under the edge of the list.
  useBrowserLayoutEffect(() => {
    const field = input.current;
    if (!refusal || !field || focusedElement(field) !== field) return;
    field.parentElement?.scrollIntoView?.({ block: 'nearest' });
  }, [refusal]);

  const commitRename = async (): Promise<void> => {
    if (offered.current) return;
    const offer = {};
    offered.current = offer;
    await renaming.commitRename(edit, item, text.trim(), () => offered.current === offer);
    if (offered.current === offer) offered.current = undefined;
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.nativeEvent.isComposing || event.keyCode === IME_KEY_CODE) {
      stopKeyPropagation(event);
    } else if (event.key === 'Enter') {
      consumeKey(event);
      // The Enter that chose Rename in the menu may still be down.
      if (!event.repeat) void commitRename();
    } else if (event.key === 'Escape') {
      consumeKey(event);
      offered.current = undefined;
      renaming.cancel(edit);
    }
  };

  return (
    <span className="cw-tree-name">
      <input
        ref={input}
        className="cw-input"
        autoComplete="off"
        enterKeyHint="done"
        aria-label={label}
        aria-invalid={refusal ? true : undefined}
        aria-describedby={refusal && refusalId}
        value={text}
        onChange={(event) => {
          setText(event.target.value);
          offered.current = undefined;
          if (refusal) renaming.resume(edit);
        }}
        onKeyDown={onKeyDown}
        onBlur={({ target }) => {
          // Going to another window leaves the field focused in this one.
          const hasLeft = focusedElement(target) !== target;
          if (hasLeft && !refusal) void commitRename();
        }}
      />
      {refusal && (
        <span id={refusalId} role="alert" className="cw-tree-refusal">
          {refusal}
        </span>
      )}
    </span>
  );
}
