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

function siblingsOf(items: List<Entry>, { id }: Item<Entry>): Item<Entry>[] {
  const parent = allOf(items).find(({ children }) => children?.some((child) => child.id === id));
  return (parent?.children ?? items).filter((sibling) => sibling.id !== id);
}

function hasName(items: readonly Item<Entry>[], name: string): boolean {
  return items.some(({ content }) => content === name);
}

function unusedName({ children }: Item<Entry>): string {
  let name = 'untitled';
  for (let count = 2; hasName(children ?? [], name); count++) name = `untitled ${count}`;
  return name;
}

export function FileExplorer({ initial, readFolder, onOpen }: FileExplorerProps): ReactElement {
  const [items, setItems] = useState(initial);
  const [selectedIds, setSelectedIds] = useState<string[]>([]);
  const [deleted, setDeleted] = useState<Item<Entry>[]>([]);
  const tree = useRef<MultiLevelListHandle>(null);
  const made = useRef(0);
  // The tree's changes and our own take one path, which is also where a server would be told.
  const apply = (change: TreeChange<Entry>): void => setItems((now) => applyChange(now, change));

  const addFile = (folder: Item<Entry>): void => {
    const id = `new-${++made.current}`;
    const file: Item<Entry> = {
      id,
      content: unusedName(folder),
      state: 'EMPTY',
      data: { kind: 'file' },
    };
    apply({ type: 'insert', items: [file], parentId: folder.id, index: 0 });
    tree.current?.renameItem(id);
  };

  // As with Move, a row that is selected takes the whole selection with it.
  const remove = (item: Item<Entry>): void => {
    const ids = selectedIds.includes(item.id) ? selectedIds : [item.id];
    const chosen = allOf(items).filter(({ id }) => ids.includes(id));
    const gone = new Set(allOf(chosen).map(({ id }) => id));
    apply({ type: 'remove', ids });
    setSelectedIds(selectedIds.filter((id) => !gone.has(id)));
    setDeleted(chosen);
  };

  const refuseName = (name: string, item: Item<Entry>): string | undefined => {
    if (name.includes('/')) return 'A name cannot contain "/".';
    return hasName(siblingsOf(items, item), name) ? `"${name}" is already there.` : undefined;
  };

  const canMove = ({ ids, items: moved, parent }: Move<Entry>): boolean => {
    if (parent?.data.kind === 'file') return false;
    const staying = (parent ? (parent.children ?? []) : items).filter(
      ({ id }) => !ids.includes(id),
    );
    const names = [...staying, ...moved].map(({ content }) => content);
    return new Set(names).size === names.length;
  };

  const actionsOf = ({ data, state }: Item<Entry>): ItemAction<Entry>[] => [
    data.kind === 'folder'
      ? { label: 'New file', onAction: addFile, disabled: state === 'UNLOADED' }
      : { label: 'Open', onAction: onOpen },
    { label: 'Delete', onAction: remove },
  ];

  return (
    <>
      <MultiLevelList
        aria-label="Files"
        handleRef={tree}
        items={items}
        onChange={apply}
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
      <div aria-live="polite" className="cw-visually-hidden">
        {deleted.length > 0 && (
          <p key={deleted[0]?.id}>Deleted {deleted.map(({ content }) => content).join(', ')}.</p>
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
