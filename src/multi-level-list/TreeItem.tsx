import { memo, useId, type ReactElement, type ReactNode } from 'react';
import { rowProps, type RowPlace } from '../collection/row-element.ts';
import { assertNever } from '../core/assert-never.ts';
import type { LoadStatus } from './loader.ts';
import { splitAtMatch } from './model/filter.ts';
import type { Item } from './model/items.ts';
import type { TreeRow } from './model/tree-rows.ts';

export type MultiLevelListRowState = 'open' | 'closed' | 'leaf' | 'unloaded' | 'loading' | 'failed';

/** `label` is the item's content, with the filter's match marked. */
export type RenderItem = (item: Item, label: ReactNode) => ReactNode;

/** The stylesheet indents no deeper, so that text keeps its room. Deeper rows show their level. */
const LAST_INDENTED_LEVEL = 8;

interface TreeItemProps extends TreeRow, RowPlace {
  isSelected: boolean | undefined;
  isClipped: boolean;
  load: LoadStatus['kind'] | undefined;
  loadingText: string;
  failedText: string;
  query: string;
  renderItem: RenderItem | undefined;
}

function stateOf({ item, isOpen, load }: TreeItemProps): MultiLevelListRowState {
  switch (item.state) {
    case 'OPEN':
    case 'CLOSED':
      return isOpen ? 'open' : 'closed';
    case 'EMPTY':
      return 'leaf';
    case 'UNLOADED':
      return load ?? 'unloaded';
    default:
      return assertNever(item);
  }
}

function marked(content: string, query: string): ReactNode {
  const [before, match, after] = query ? splitAtMatch(content, query) : [];
  if (!match) return content;
  return (
    <>
      {before}
      <mark>{match}</mark>
      {after}
    </>
  );
}

export const TreeItem = memo(function TreeItem(props: TreeItemProps): ReactElement {
  const { item, level, isSelected, renderItem } = props;
  const noteId = useId();
  const state = stateOf(props);
  const note =
    (state === 'loading' && props.loadingText) || (state === 'failed' && props.failedText);
  const label = marked(item.content, props.query);

  return (
    <div
      {...rowProps(props)}
      role="treeitem"
      className="cw-list-row cw-tree-row"
      data-state={state}
      aria-level={level}
      aria-posinset={props.position + 1}
      aria-setsize={props.setSize}
      aria-expanded={state === 'leaf' ? undefined : state === 'open'}
      aria-selected={isSelected}
      aria-describedby={note ? noteId : undefined}
    >
      <span className="cw-tree-toggle" data-toggles={state === 'leaf' ? undefined : ''}>
        {state === 'loading' && <span className="cw-spinner" />}
      </span>
      {isSelected !== undefined && <span className="cw-list-check" />}
      {level > LAST_INDENTED_LEVEL && (
        <span className="cw-tree-level" aria-hidden="true">
          {level}
        </span>
      )}
      {/* A page translator swaps text nodes for its own, so new text needs a new element. */}
      <span
        key={label === item.content ? item.content : `${props.query}\n${item.content}`}
        className="cw-list-text"
        title={props.isClipped ? item.content : undefined}
      >
        {renderItem ? renderItem(item, label) : label}
      </span>
      {/* Hidden from the row's name, and given as its description. */}
      {note && (
        <span id={noteId} className="cw-tree-note" data-toggles="" aria-hidden="true">
          {note}
        </span>
      )}
    </div>
  );
});
