import { memo, useId, type ReactElement } from 'react';
import { rowProps, type RowPlace } from '../../collection/row-element.ts';
import type { Check } from '../model/checks.ts';
import { splitAtMatch } from '../model/filter.ts';
import type { TreeRow } from '../model/tree-rows.ts';
import type { LoadStatus } from '../state/loads.ts';
import type { MultiLevelListRowState, RenderItem } from '../types.ts';

/** The stylesheet indents no deeper, so that text keeps its room. Deeper rows show their level. */
const LAST_INDENTED_LEVEL = 8;

/** All but `nameField` keep their identity, so that a row renders only when it has changed. */
export interface TreeItemProps extends TreeRow, RowPlace {
  state: MultiLevelListRowState;
  isSelected: boolean | undefined;
  check: Check | undefined;
  isDisabled: boolean;
  isCurrent: boolean;
  isClipped: boolean;
  load: LoadStatus | undefined;
  isMovable: boolean;
  href: string | undefined;
  /** How its load is going. */
  note: string | undefined;
  /** The name of its menu's button, if it has a menu. */
  menuLabel: string | undefined;
  isMenuOpen: boolean;
  nameField: ReactElement | undefined;
  query: string;
  renderItem: RenderItem | undefined;
}

function textOf({ item, query, isClipped, renderItem }: TreeItemProps, id?: string): ReactElement {
  const { content } = item;
  const [before, match, after] = query ? splitAtMatch(content, query) : [];
  const label = match ? (
    <>
      {before}
      <mark>{match}</mark>
      {after}
    </>
  ) : (
    content
  );
  return (
    <span
      // A page translator swaps text nodes for its own, so new text needs a new element.
      key={match ? `${query}\n${content}` : content}
      id={id}
      className="cw-list-text"
      title={isClipped ? content : undefined}
    >
      {renderItem ? renderItem(item, label) : label}
    </span>
  );
}

export const TreeItem = memo(function TreeItem(props: TreeItemProps): ReactElement {
  const { item, level, isSelected, check, href, note, menuLabel, nameField } = props;
  const id = useId();
  const isLeaf = item.state === 'EMPTY';
  const isDeep = level > LAST_INDENTED_LEVEL;
  const hasMenu = menuLabel !== undefined && !nameField;
  // The button's name would be part of the row's, so the row is named by the text that it shows.
  const idOf = (part: string): string | undefined => (hasMenu ? `${id}-${part}` : undefined);
  const shownText = hasMenu
    ? [isDeep && idOf('level'), idOf('text'), note && id].filter(Boolean).join(' ')
    : undefined;
  const Row = href === undefined ? 'div' : 'a';

  return (
    <Row
      {...rowProps(props)}
      role="treeitem"
      className="cw-list-row cw-tree-row"
      data-state={props.state}
      href={props.isDisabled || nameField ? undefined : href}
      draggable={href !== undefined && props.isMovable ? false : undefined}
      aria-labelledby={shownText}
      aria-level={level}
      aria-posinset={props.position + 1}
      aria-setsize={props.setSize}
      aria-expanded={isLeaf ? undefined : props.isOpen}
      aria-selected={isSelected}
      aria-checked={check}
      aria-disabled={props.isDisabled || undefined}
      aria-current={props.isCurrent ? 'page' : undefined}
      aria-describedby={note && !hasMenu ? id : undefined}
    >
      {!isLeaf && (
        <span className="cw-tree-toggle" data-toggles="">
          {props.load === 'loading' && <span className="cw-spinner" />}
        </span>
      )}
      {(isSelected ?? check) !== undefined && <span className="cw-list-check" />}
      {isDeep && (
        <span id={idOf('level')} className="cw-tree-level" aria-hidden="true">
          {level}
        </span>
      )}
      {nameField ?? textOf(props, idOf('text'))}
      {/* Hidden from the row's name, and given as its description. */}
      {note && (
        <span id={id} className="cw-tree-note" data-toggles="" aria-hidden="true">
          {note}
        </span>
      )}
      {props.isMovable && props.isTabStop && !nameField && <span className="cw-tree-grip" />}
      {hasMenu && (
        <button
          type="button"
          className="cw-tree-menu-button"
          tabIndex={-1}
          aria-label={menuLabel}
          aria-haspopup="menu"
          aria-expanded={props.isMenuOpen}
        />
      )}
    </Row>
  );
});
