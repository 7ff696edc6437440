import { useState, type ReactElement } from 'react';
import { MultiLevelList, type MultiLevelListProps } from '../../src/index.ts';

/** A tree under a search box that sets its `filter`. */
export function FilterBox(props: MultiLevelListProps): ReactElement {
  const [filter, setFilter] = useState('');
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
      <MultiLevelList {...props} filter={filter} />
    </>
  );
}
