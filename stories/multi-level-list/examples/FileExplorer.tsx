import { useRef, useState, type ReactElement } from 'react';
import { applyChange, MultiLevelList } from '../../../src/index.ts';
import type {
  Item,
  ItemAction,
  List,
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

export function FileExplorer({ initial, readFolder, onOpen }: FileExplorerProps): ReactElement {
  const [items, setItems] = useState(initial);
  const tree = useRef<MultiLevelListHandle>(null);
  const made = useRef(0);
  // The tree's changes and our own take one path, which is also where a server would be told.
  const apply = (change: TreeChange<Entry>): void => setItems((now) => applyChange(now, change));

  const addFile = (folder: Item<Entry>): void => {
    const id = `new-${++made.current}`;
    const file: Item<Entry> = { id, content: 'untitled', state: 'EMPTY', data: { kind: 'file' } };
    apply({ type: 'insert', items: [file], parentId: folder.id, index: 0 });
    tree.current?.renameItem(id);
  };

  const actionsOf = ({ data, state }: Item<Entry>): ItemAction<Entry>[] => [
    data.kind === 'folder'
      ? { label: 'New file', onAction: addFile, disabled: state === 'UNLOADED' }
      : { label: 'Open', onAction: onOpen },
    { label: 'Delete', onAction: ({ id }) => apply({ type: 'remove', ids: [id] }) },
  ];

  return (
    <MultiLevelList
      aria-label="Files"
      handleRef={tree}
      items={items}
      onChange={apply}
      height={288}
      selectionMode="multiple"
      loadChildren={({ id }, { signal }) => readFolder(id, signal)}
      actionOnDoubleClick
      onItemAction={(item) => item.data.kind === 'file' && onOpen(item)}
      canRename
      validateName={(name) => (name.includes('/') ? 'A name cannot contain "/".' : undefined)}
      canMove={({ parent }) => parent === null || parent.data.kind === 'folder'}
      itemActions={actionsOf}
      renderItem={({ data }, label) => (
        <>
          <Icon kind={data.kind} />
          {label}
        </>
      )}
    />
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
