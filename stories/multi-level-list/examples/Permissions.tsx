import { useState, type ReactElement } from 'react';
import { MultiLevelList, toItems, type Item } from '../../../src/index.ts';
import './examples.css';

interface Permission {
  id: string;
  content: string;
  /** Why it cannot be changed, if it cannot. */
  lock?: string;
  children?: Permission[];
}

const PERMISSIONS: Permission[] = [
  {
    id: 'articles',
    content: 'Articles',
    children: [
      { id: 'articles.read', content: 'Read', lock: 'everyone can' },
      { id: 'articles.write', content: 'Write' },
      { id: 'articles.publish', content: 'Publish' },
    ],
  },
  {
    id: 'billing',
    content: 'Billing',
    children: [
      { id: 'billing.invoices', content: 'See invoices' },
      { id: 'billing.plan', content: 'Change the plan', lock: 'owners only' },
    ],
  },
];

const items = toItems(PERMISSIONS, { open: true, keepData: true });
const isLocked = ({ data }: Item<Permission>): boolean => data.lock !== undefined;

export function Permissions({ onSave }: { onSave(ids: string[]): void }): ReactElement {
  const [granted, setGranted] = useState(['articles.read']);
  return (
    <>
      <MultiLevelList
        aria-label="What editors may do"
        defaultItems={items}
        selectionMode="checkbox"
        selectedIds={granted}
        onSelectedIdsChange={setGranted}
        isItemDisabled={isLocked}
        renderItem={({ data }, label) => (
          <>
            {label} {data.lock && <small className="example-note">({data.lock})</small>}
          </>
        )}
      />
      <div className="cw-root">
        <button className="cw-button" data-variant="primary" onClick={() => onSave(granted)}>
          Save
        </button>
      </div>
    </>
  );
}
