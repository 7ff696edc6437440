import type { KeyboardEvent, ReactElement } from 'react';
import { consumeKey } from '../../collection/chord.ts';
import { ignoreRestOfDoubleClick } from '../../core/gestures.ts';
import type { ActiveMove } from '../behaviour/use-moving.ts';
import type { MultiLevelListMessages } from '../messages.ts';
import { DROP_PLACES } from '../model/drop.ts';

interface MoveBarProps {
  move: Pick<ActiveMove, 'items' | 'target' | 'finish' | 'cancel'>;
  text: MultiLevelListMessages;
}

/** Ends a move with one click, at the focused row. */
export function MoveBar({ move, text }: MoveBarProps): ReactElement {
  const { items, target, finish, cancel } = move;
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    consumeKey(event);
    cancel();
  };
  const buttonProps = { type: 'button', className: 'cw-button', onKeyDown } as const;

  return (
    <div className="cw-tree-move-bar" role="group" aria-label={text.moving(items)}>
      <p>
        <strong>{text.moving(items)}</strong> <span>{text.moveHint}</span>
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
            onClick={(event) => {
              if (!item) return;
              ignoreRestOfDoubleClick(event);
              finish({ id: item.id, place });
            }}
          >
            {text[place]}
          </button>
        );
      })}
      <button
        {...buttonProps}
        onClick={(event) => {
          ignoreRestOfDoubleClick(event);
          cancel();
        }}
      >
        {text.cancel}
      </button>
    </div>
  );
}
