import { useState, type KeyboardEvent } from 'react';
import { inReadingOrder, VIEW } from '../../data.ts';
import type { Contender } from '../contender.ts';

const IN_VIEW = Math.floor(VIEW.height / VIEW.row);
const focus = (row: HTMLElement | null): void => row?.focus();

/** Not a tree: it is handed both lists of rows ready-made, and draws those in view. */
export const contender: Contender = (nodes) => {
  const whenOpen = inReadingOrder(nodes);
  const whenClosed = [...nodes.slice(0, 1), ...inReadingOrder(nodes.slice(1))];

  return function Floor() {
    const [rows, setRows] = useState(whenOpen);
    const [active, setActive] = useState(0);
    const first = Math.max(0, active - IN_VIEW);
    const onKeyDown = ({ key }: KeyboardEvent): void => {
      if (key === 'ArrowDown') setActive(active + 1);
      else if (key.startsWith('Arrow')) setRows(key === 'ArrowLeft' ? whenClosed : whenOpen);
    };
    return (
      <div role="tree" aria-label="Tree">
        {rows.slice(first, first + IN_VIEW + 1).map((node, step) => (
          <div
            key={node.id}
            ref={active > 0 && first + step === active ? focus : undefined}
            role="treeitem"
            aria-selected={false}
            tabIndex={first + step === active ? 0 : -1}
            style={{ height: VIEW.row }}
            onKeyDown={onKeyDown}
          >
            {node.content}
          </div>
        ))}
      </div>
    );
  };
};

export const isGivenItsData = true;
