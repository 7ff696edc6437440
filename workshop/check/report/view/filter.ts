// What the page shows. It is kept in the address, so that a link to it can be passed on.
import { parametersIn } from '../../../run/output/address.ts';
import { byCause, type Occurrence } from '../causes.ts';
import { abridgedSteps, kindOf, sourceText } from '../grouped.ts';
import type { CheckReport, ReportedStory, UnseenState } from '../model.ts';
import {
  BASIS_NAMES,
  KIND_WORDS,
  UNSEEN_HEADING,
  basisOf,
  partOf,
  reachOf,
  styleText,
  unseenText,
} from '../wording.ts';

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

/** The page draws code without its backticks, and puts marks between the things that it lists. */
const folded = (text: string): string => text.normalize().toLowerCase().replace(/[`,·]/g, '');

type Texts = (string | null | undefined)[];

function hasWords(texts: Texts, search: string): boolean {
  if (search === '') return true;
  const text = folded(texts.join(' '));
  return folded(search)
    .split(/\s+/)
    .every((word) => text.includes(word));
}

const textsOfStory = ({ id, component, name, file }: ReportedStory): Texts => [
  id,
  component,
  name,
  file,
];

export const storyMatches = (story: ReportedStory, search: string): boolean =>
  hasWords(textsOfStory(story), search);

function textsOf({ story, finding }: Occurrence): Texts {
  const { rule, cause, target, selector, message, help, waived } = finding;
  const { styles = [], steps = [], modes, checks } = finding;
  return [
    ...textsOfStory(story),
    ...styles.flatMap((style) => [partOf(style), styleText(style), style.file]),
    ...abridgedSteps(steps),
    ...modes,
    ...checks,
    KIND_WORDS[kindOf(finding)].label,
    basisOf(finding),
    sourceText(finding),
    rule,
    cause,
    target,
    selector,
    message,
    help,
    waived,
  ];
}

/** A rule's explanation and an entry's counts have words that fit most findings, so they come second. */
function searched(all: Occurrence[], search: string, rules: CheckReport['rules']): Occurrence[] {
  const found = all.filter((each) => search === '' || hasWords(textsOf(each), search));
  if (found.length > 0) return found;
  return byCause(all).flatMap((entry) => {
    const { why, fix, example } = rules[entry.example.finding.rule] ?? {};
    const around = [reachOf(entry), why, fix, example?.diff];
    return entry.occurrences.filter((each) => hasWords([...textsOf(each), ...around], search));
  });
}

export function applyFilter(
  all: Occurrence[],
  { search, level, basis, mode, age }: Filter,
  rules: CheckReport['rules'],
): Occurrence[] {
  const chosen = all.filter(({ finding }) => {
    const kind = kindOf(finding);
    return (
      (level === '' || level === (kind === 'known' ? 'error' : kind)) &&
      (basis === '' || basis === finding.basis) &&
      (mode === '' || finding.modes.includes(mode)) &&
      (age === '' || kind === (age === 'known' ? 'known' : 'error'))
    );
  });
  return searched(chosen, search, rules);
}

/** An unseen state is in no mode, and cannot be known. */
export function filterUnseen(
  states: UnseenState[],
  { search, level, basis, mode, age }: Filter,
): UnseenState[] {
  return states.filter(
    (state) =>
      (level === '' || level === state.severity) &&
      (basis === '' || basis === 'test') &&
      mode === '' &&
      (age === '' || (age === 'new' && state.severity === 'error')) &&
      hasWords(
        [UNSEEN_HEADING, 'unseen-state', state.severity, state.component, unseenText(state)],
        search,
      ),
  );
}
