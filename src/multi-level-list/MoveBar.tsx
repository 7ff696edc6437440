import type { KeyboardEvent, ReactElement } from 'react';
import { takeKey } from '../collection/chord.ts';
import type { Moving } from './activity.ts';
import { DROP_PLACES } from './model/drop.ts';
import { cancelMoving, finishMoving, type Target } from './moving.ts';
import type { TreeParts } from './parts.ts';

interface MoveBarProps {
  parts: TreeParts;
  moving: Moving;
  target: Target;
}

/** Ends a move with one click, at the focused row. */
export function MoveBar({ parts, moving, target }: MoveBarProps): ReactElement {
  const { text } = parts;
  const cancel = (): void => cancelMoving(parts, moving);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    takeKey(event);
    cancel();
  };
  const buttonProps = { type: 'button', className: 'cw-button', onKeyDown } as const;

  return (
    <div className="cw-tree-move-bar" role="group" aria-label={text.moving(moving.items)}>
      <p>
        <strong>{text.moving(moving.items)}</strong> <span>{text.moveHint}</span>
      </p>
      {DROP_PLACES.map((place) => {
        const item = target.places.includes(place) ? target.item : undefined;
        return (
          <button
            key={place}
            {...buttonProps}
            data-variant={place === target.drop?.place ? 'primary' : undefined}
            aria-label={item && text.dropAt(place, item)}
            aria-disabled={!item || undefined}
            onClick={() => item && finishMoving(parts, moving, { id: item.id, place })}
          >
            {text[place]}
          </button>
        );
      })}
      <button {...buttonProps} onClick={cancel}>
        {text.cancel}
      </button>
    </div>
  );
}
