// What the page shows. It is kept in the address, so that a link to it can be passed on.
import { parametersIn } from '../../../run/output/address.ts';
import type { Occurrence } from '../causes.ts';
import { kindOf } from '../grouped.ts';
import type { ReportedStory } from '../model.ts';
import { BASIS_NAMES, styleText } from '../wording.ts';

export const VIEWS = { '': 'By cause', rules: 'By rule', components: 'By component' };

export const LEVELS = {
  error: 'Errors',
  todo: 'To do',
  waived: 'Waived',
  note: 'Notes',
  'not-checked': 'Not checked',
};

export const AGES = { new: 'New', known: 'Known' };

/** Each is a parameter of the address, and empty while it filters nothing. */
export type Filter = Record<'search' | 'level' | 'basis' | 'mode' | 'age', string>;

export const NO_FILTER: Filter = { search: '', level: '', basis: '', mode: '', age: '' };

export interface Address extends Filter {
  view: string;
  /** Where the links to stories go, if not where the report says. */
  storybook: string;
}

export function readAddress(hash: string, modes: string[]): Address {
  const query = hash.slice(1);
  // Earlier reports linked to a story by its id alone.
  const { read, oneOf } = parametersIn<keyof Address>(
    /^[^=]+$/.test(query) ? `view=components&search=${query}` : query,
  );
  return {
    view: oneOf('view', Object.keys(VIEWS)),
    search: read('search'),
    level: oneOf('level', Object.keys(LEVELS)),
    basis: oneOf('basis', Object.keys(BASIS_NAMES)),
    mode: oneOf('mode', modes),
    age: oneOf('age', Object.keys(AGES)),
    storybook: read('storybook'),
  };
}

export const filtersFindings = ({ level, basis, mode, age }: Filter): boolean =>
  [level, basis, mode, age].some(Boolean);

const folded = (text: string): string => text.normalize().toLowerCase();

function hasWords(texts: (string | null | undefined)[], search: string): boolean {
  if (search === '') return true;
  const text = folded(texts.join(' '));
  return folded(search)
    .split(/\s+/)
    .every((word) => text.includes(word));
}

const textsOf = ({ id, component, name, file }: ReportedStory): (string | null)[] => [
  id,
  component,
  name,
  file,
];

export const storyMatches = (story: ReportedStory, search: string): boolean =>
  hasWords(textsOf(story), search);

export function applyFilter(
  all: Occurrence[],
  { search, level, basis, mode, age }: Filter,
): Occurrence[] {
  return all.filter(({ story, finding }) => {
    const { rule, cause, target, selector, message, styles = [] } = finding;
    const kind = kindOf(finding);
    return (
      (level === '' || level === (kind === 'known' ? 'error' : kind)) &&
      (basis === '' || basis === finding.basis) &&
      (mode === '' || finding.modes.includes(mode)) &&
      (age === '' || kind === (age === 'known' ? 'known' : 'error')) &&
      hasWords(
        [...textsOf(story), rule, cause, target, selector, message, ...styles.map(styleText)],
        search,
      )
    );
  });
}
