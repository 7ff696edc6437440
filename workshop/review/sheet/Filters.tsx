import { memo, useMemo, useRef, type ReactElement } from 'react';
import { Choice } from '../../run/output/Choice.tsx';
import type { Review } from '../model/review.ts';
import { NO_FILTER, SHOWN, componentsOf, type Filter } from './filter.ts';

interface FiltersProps {
  review: Review;
  filter: Filter;
  onChange: (filter: Filter) => void;
}

export const Filters = memo(function Filters({
  review,
  filter,
  onChange,
}: FiltersProps): ReactElement {
  const search = useRef<HTMLInputElement>(null);
  const components = useMemo(() => componentsOf(review), [review]);
  const choice = (name: keyof Filter, label: string, options: string[][]): ReactElement => (
    <Choice
      label={label}
      options={options}
      value={filter[name]}
      onChange={(value) => onChange({ ...filter, [name]: value })}
    />
  );
  const clear = (): void => {
    onChange(NO_FILTER);
    search.current?.focus();
  };

  return (
    <div role="search" className="filters">
      <label>
        Search
        <input
          ref={search}
          type="search"
          className="field"
          placeholder="Name, mode, id"
          value={filter.search}
          onChange={(event) => onChange({ ...filter, search: event.target.value })}
        />
      </label>
      {choice('component', 'Component', [
        ['', 'All components'],
        ...components.map((each) => [each, each]),
      ])}
      {choice('mode', 'Mode', [
        ['', 'All modes'],
        ...review.modes.map(({ name, label }) => [name, label]),
      ])}
      {choice('show', 'Show', Object.entries(SHOWN))}
      {Object.values(filter).some(Boolean) && (
        <button type="button" className="button" onClick={clear}>
          Clear filters
        </button>
      )}
    </div>
  );
});
