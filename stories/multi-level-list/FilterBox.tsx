import { useState, type ReactElement } from 'react';
import { MultiLevelList, type MultiLevelListProps } from '../../src/index.ts';

/** A tree under a search box that sets its `filter`. A new `filter` replaces what was typed. */
export function FilterBox(props: MultiLevelListProps): ReactElement {
  const given = props.filter ?? '';
  const [{ from, filter }, setTyped] = useState({ from: given, filter: given });
  if (from !== given) setTyped({ from: given, filter: given });
  return (
    <>
      <label className="cw-root">
        <span className="cw-label">Filter</span>
        <input
          className="cw-input"
          value={filter}
          onChange={(event) => setTyped({ from, filter: event.target.value })}
        />
      </label>
      <MultiLevelList {...props} filter={filter} />
    </>
  );
}
