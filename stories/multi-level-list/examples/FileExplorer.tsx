import { useRef, useState, type ReactElement } from 'react';
import { applyChange, MultiLevelList } from '../../../src/index.ts';
import type {
  Item,
  ItemAction,
  List,
  Move,
  MultiLevelListHandle,
  TreeChange,
} from '../../../src/index.ts';
import './examples.css';

export interface Entry {
  kind: 'file' | 'folder';
}

interface FileExplorerProps {
  initial: List<Entry>;
  /** Lists a folder that has not been read yet. */
  readFolder(id: string, signal: AbortSignal): Promise<List<Entry>>;
  onOpen(file: Item<Entry>): void;
}

/** The items, and all that they hold. */
function allOf(items: readonly Item<Entry>[]): Item<Entry>[] {
  return items.flatMap((item) => [item, ...allOf(item.children ?? [])]);
}

function parentOf(items: List<Entry>, id: string): Item<Entry> | undefined {
  return allOf(items).find(({ children }) => children?.some((child) => child.id === id));
}

/** What a folder holds, or the top level for `null`. */
function contentsOf(items: List<Entry>, folderId: string | null): readonly Item<Entry>[] {
  return folderId === null
    ? items
    : (allOf(items).find(({ id }) => id === folderId)?.children ?? []);
}

function hasName(items: readonly Item<Entry>[], name: string): boolean {
  return items.some(({ content }) => content === name);
}

function unusedName(siblings: readonly Item<Entry>[], wanted: string): string {
  let name = wanted;
  for (let count = 2; hasName(siblings, name); count++) name = `${wanted} ${count}`;
  return name;
}

/** As with Move, a selected row takes the rest of the selection, but for the folders it is in. */
function takenWith(row: Item<Entry>, items: List<Entry>, selectedIds: string[]): Item<Entry>[] {
  const takenFrom = (list: readonly Item<Entry>[]): Item<Entry>[] =>
    list.flatMap((item) => {
      const { id, children = [] } = item;
      const isTaken = selectedIds.includes(id) && !allOf(children).includes(row);
      return isTaken ? [item] : takenFrom(children);
    });
  return selectedIds.includes(row.id) ? takenFrom(items) : [row];
}

/** An item that was deleted, and where it was. */
interface Deleted {
  item: Item<Entry>;
  parentId: string | null;
  index: number;
}

function placeOf(items: List<Entry>, item: Item<Entry>): Deleted {
  const parentId = parentOf(items, item.id)?.id ?? null;
  return { item, parentId, index: contentsOf(items, parentId).indexOf(item) };
}

/** The folder may have lost files since, or gained one with the same name. */
function restoring(items: List<Entry>, { item, parentId, index }: Deleted): TreeChange<Entry> {
  const siblings = contentsOf(items, parentId);
  const restored = { ...item, content: unusedName(siblings, item.content) };
  return { type: 'insert', items: [restored], parentId, index: Math.min(index, siblings.length) };
}

export function FileExplorer({ initial, readFolder, onOpen }: FileExplorerProps): ReactElement {
  const [items, setItems] = useState(initial);
  const [selectedIds, setSelectedIds] = useState<string[]>([]);
  const [filter, setFilter] = useState('');
  // The latest comes first.
  const [deletions, setDeletions] = useState<Deleted[][]>([]);
  const [deleted, ...earlier] = deletions;
  const tree = useRef<MultiLevelListHandle>(null);
  const made = useRef(0);
  // The tree's changes and our own take one path, which is also where a server would be told.
  const apply = (change: TreeChange<Entry>): void => setItems((now) => applyChange(now, change));

  const addFile = (folder: Item<Entry>): void => {
    const id = `new-${++made.current}`;
    const file: Item<Entry> = {
      id,
      content: unusedName(folder.children ?? [], 'untitled'),
      state: 'EMPTY',
      data: { kind: 'file' },
    };
    apply({ type: 'insert', items: [file], parentId: folder.id, index: 0 });
    setFilter('');
    tree.current?.renameItem(id);
  };

  const remove = (taken: Item<Entry>[]): void => {
    const gone = new Set(allOf(taken).map(({ id }) => id));
    apply({ type: 'remove', ids: taken.map(({ id }) => id) });
    setSelectedIds(selectedIds.filter((id) => !gone.has(id)));
    setDeletions([taken.map((item) => placeOf(items, item)), ...deletions]);
  };

  const undo = (places: Deleted[]): void => {
    let now = items;
    for (const place of places) {
      const change = restoring(now, place);
      now = applyChange(now, change);
      apply(change);
    }
    setDeletions(earlier);
    setFilter('');
    if (places[0]) tree.current?.focusItem(places[0].item.id);
  };

  const refuseName = (name: string, item: Item<Entry>): string | undefined => {
    if (name.includes('/')) return 'A name cannot contain "/".';
    const siblings = contentsOf(items, parentOf(items, item.id)?.id ?? null);
    return hasName(siblings, name) ? `"${name}" is already there.` : undefined;
  };

  const canMove = ({ ids, items: moved, parent }: Move<Entry>): boolean => {
    if (parent?.data.kind === 'file') return false;
    const staying = (parent ? (parent.children ?? []) : items).filter(
      ({ id }) => !ids.includes(id),
    );
    const names = [...staying, ...moved].map(({ content }) => content);
    return new Set(names).size === names.length;
  };

  const actionsOf = (item: Item<Entry>): ItemAction<Entry>[] => {
    // The selection may have rows that are out of sight, so the menu counts them.
    const taken = takenWith(item, items, selectedIds);
    return [
      item.data.kind === 'folder'
        ? { label: 'New file', onAction: addFile, disabled: item.state === 'UNLOADED' }
        : { label: 'Open', onAction: onOpen },
      {
        label: taken.length > 1 ? `Delete ${taken.length} items` : 'Delete',
        onAction: () => remove(taken),
      },
    ];
  };

  return (
    <>
      <label className="cw-root">
        <span className="cw-label">Filter</span>
        <input
          className="cw-input"
          value={filter}
          onChange={(event) => setFilter(event.target.value)}
        />
      </label>
      <MultiLevelList
        aria-label="Files"
        handleRef={tree}
        items={items}
        onChange={apply}
        filter={filter}
        height={288}
        selectionMode="multiple"
        selectedIds={selectedIds}
        onSelectedIdsChange={setSelectedIds}
        loadChildren={({ id }, { signal }) => readFolder(id, signal)}
        actionOnDoubleClick
        onItemAction={(item) => item.data.kind === 'file' && onOpen(item)}
        canRename
        validateName={refuseName}
        canMove={canMove}
        itemActions={actionsOf}
        renderItem={({ data }, label) => (
          <>
            <Icon kind={data.kind} />
            {label}
          </>
        )}
      />
      {/* The tree announces its own changes, and not ours. */}
      <div className="cw-root example-undo">
        <div aria-live="polite">
          {deleted && (
            <p key={deletions.length}>
              Deleted {deleted.map(({ item }) => item.content).join(', ')}.
            </p>
          )}
        </div>
        {deleted && (
          // The second half of a double click must not undo the deletion before.
          <button className="cw-button" onClick={({ detail }) => detail < 2 && undo(deleted)}>
            Undo
          </button>
        )}
      </div>
    </>
  );
}

const OUTLINES = {
  file: 'M4 1.75h5l3.25 3.5v9H4zM8.75 2v3.5H12',
  folder: 'M1.75 3.25h4.5l1.5 1.75h6.5v7.75H1.75z',
};

function Icon({ kind }: Entry): ReactElement {
  return (
    <svg className="example-icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={OUTLINES[kind]} />
    </svg>
  );
}
