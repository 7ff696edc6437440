import { useId, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { keepKey, takeKey } from '../collection/chord.ts';
import { focusedElement } from '../core/focused-element.ts';
import { useBrowserLayoutEffect } from '../core/use-browser-layout-effect.ts';
import type { Item } from './model/items.ts';
import type { TreeParts } from './parts.ts';
import { endRenaming, keepName, startRenaming } from './renaming.ts';

interface NameFieldProps {
  parts: TreeParts;
  item: Item;
  refusal: string | undefined;
}

/** Safari ends a composition before the key that ended it, which then has only this code. */
const IME_KEY_CODE = 229;

/** A row's name, while it is edited. */
export function NameField({ parts, item, refusal }: NameFieldProps): ReactElement {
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

  const keep = (): void => {
    if (offered.current) return;
    const offer = (offered.current = {});
    void keepName(parts, item, text.trim(), () => offered.current === offer).then(() => {
      if (offered.current === offer) offered.current = undefined;
    });
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.nativeEvent.isComposing || event.keyCode === IME_KEY_CODE) return keepKey(event);
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    takeKey(event);
    // The Enter that chose Rename in the menu may still be down.
    if (event.key === 'Enter') return event.repeat ? undefined : keep();
    offered.current = undefined;
    endRenaming(parts, item);
  };

  return (
    <span className="cw-tree-name">
      <input
        ref={input}
        className="cw-input"
        autoComplete="off"
        enterKeyHint="done"
        aria-label={parts.text.nameLabel(item)}
        aria-invalid={refusal ? true : undefined}
        aria-describedby={refusal && refusalId}
        value={text}
        onChange={(event) => {
          setText(event.target.value);
          offered.current = undefined;
          if (refusal) startRenaming(parts, item);
        }}
        onKeyDown={onKeyDown}
        // Going to another window leaves the field focused in this one.
        onBlur={({ target }) => focusedElement(target) !== target && !refusal && keep()}
      />
      {refusal && (
        <span id={refusalId} role="alert" className="cw-tree-refusal">
          {refusal}
        </span>
      )}
    </span>
  );
}
