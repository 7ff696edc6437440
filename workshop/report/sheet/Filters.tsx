import { useId, type ReactElement } from 'react';
import { MODES, type Review } from '../../review/model.ts';
import type { Filter } from './filter.ts';
import { DECISIONS } from './verdicts.ts';

interface FiltersProps {
  review: Review;
  filter: Filter;
  onChange: (filter: Filter) => void;
}

const STATUSES = { changed: 'Changed', added: 'Added', removed: 'Removed', unchanged: 'Unchanged' };

const named = (values: string[]): Record<string, string> =>
  Object.fromEntries(values.map((value) => [value, value]));

export function Filters({ review, filter, onChange }: FiltersProps): ReactElement {
  const id = useId();
  const components = [...review.pictures, ...review.failures].map(({ component }) => component);
  const states = review.pictures
    .filter(({ component }) => ['', component].includes(filter.component))
    .map(({ state }) => state);

  const select = (
    field: keyof Filter,
    label: string,
    options: Record<string, string>,
    resets?: Partial<Filter>,
  ): ReactElement => (
    <div>
      <label className="cw-label" htmlFor={id + field}>
        {label}
      </label>
      <div className="cw-select">
        <select
          id={id + field}
          className="cw-input"
          value={filter[field]}
          onChange={(event) => onChange({ ...filter, ...resets, [field]: event.target.value })}
        >
          {[['', 'All'], ...Object.entries(options)].map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </select>
      </div>
    </div>
  );

  return (
    <div role="search" className="sheet-filters">
      <div>
        <label className="cw-label" htmlFor={id}>
          Search
        </label>
        <input
          id={id}
          type="search"
          className="cw-input"
          value={filter.text}
          onChange={(event) => onChange({ ...filter, text: event.target.value })}
        />
      </div>
      {select('component', 'Component', named(components.toSorted()), { state: '' })}
      {select('state', 'State', named(states.toSorted()))}
      {select('mode', 'Mode', MODES)}
      {review.base && select('status', 'Change', STATUSES)}
      {select('verdict', 'Verdict', { open: 'Not reviewed', ...DECISIONS })}
    </div>
  );
}
