import { useRef, type ReactElement } from 'react';
import { Choice } from '../../../run/output/Choice.tsx';
import { BASIS_NAMES } from '../wording.ts';
import { AGES, LEVELS, NO_FILTER, filtersFindings, type Filter } from './filter.ts';

interface FiltersProps {
  modes: string[];
  filter: Filter;
  onChange: (change: Partial<Filter>) => void;
}

export function Filters({ modes, filter, onChange }: FiltersProps): ReactElement {
  const search = useRef<HTMLInputElement>(null);
  const choice = (name: keyof Filter, label: string, options: string[][]): ReactElement => (
    <Choice
      label={label}
      options={[['', 'All'], ...options]}
      value={filter[name]}
      onChange={(value) => onChange({ [name]: value })}
    />
  );
  const clear = (): void => {
    onChange(NO_FILTER);
    search.current?.focus();
  };

  return (
    <div role="search" className="filters">
      <label className="search">
        Search
        <input
          ref={search}
          type="search"
          className="field"
          placeholder="Story, file, rule, selector, token"
          value={filter.search}
          onChange={(event) => onChange({ search: event.target.value })}
        />
      </label>
      {choice('level', 'Level', Object.entries(LEVELS))}
      {choice('basis', 'Basis', Object.entries(BASIS_NAMES))}
      {choice(
        'mode',
        'Mode',
        modes.map((name) => [name, name]),
      )}
      {choice('age', 'New or known', Object.entries(AGES))}
      {(filter.search !== '' || filtersFindings(filter)) && (
        <button type="button" className="button" onClick={clear}>
          Clear filters
        </button>
      )}
    </div>
  );
}
