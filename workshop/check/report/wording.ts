// The words that the terminal, the summary, the report page and the addon's panel share.
import type { StyleSource } from '../../contract/style-source.ts';
import { groupBy } from '../../lib/group-by.ts';
import { count } from '../../lib/text.ts';
import type { Finding, Basis } from '../model/finding.ts';
import { findingsIn, isOneCause, ofKind, type Entry } from './causes.ts';
import { kindOf, lineText, sourceText, splitMessage, type FindingKind } from './grouped.ts';
import type { ReportedStory, UnseenState } from './model.ts';

interface KindWords {
  label: string;
  heading: string;
  /** For counting them. */
  one: string;
  many: string;
}

export const KIND_WORDS: Record<FindingKind, KindWords> = {
  error: { label: 'Error', heading: 'Errors', one: 'error', many: 'errors' },
  todo: { label: 'To do', heading: 'To do', one: 'violation', many: 'violations' },
  known: { label: 'Known', heading: 'Known errors', one: 'known error', many: 'known errors' },
  waived: { label: 'Waived', heading: 'Waived errors', one: 'waived error', many: 'waived errors' },
  note: { label: 'Note', heading: 'Notes', one: 'note', many: 'notes' },
  'not-checked': { label: 'Not checked', heading: 'Not checked', one: 'thing', many: 'things' },
};

export const BASIS_NAMES: Record<Basis, string> = {
  wcag: 'WCAG',
  apg: 'ARIA Authoring Practices',
  advice: 'Advice',
  test: 'The story’s tests',
};

export const basisOf = ({ basis, criterion }: Finding): string =>
  criterion ? `WCAG ${criterion}` : BASIS_NAMES[basis];

export function headlineOf(stories: ReportedStory[]): string {
  const totals = (['failed', 'passed', 'skipped'] as const).flatMap((status) => {
    const amount = stories.filter((each) => each.status === status).length;
    return amount > 0 || status === 'passed' ? `${amount} ${status}` : [];
  });
  return `${count(stories.length, 'story', 'stories')}: ${totals.join(', ')}`;
}

const countOf = (kind: FindingKind, amount: number): string =>
  count(amount, KIND_WORDS[kind].one, KIND_WORDS[kind].many);

export function reachOf({ kind, occurrences, stories }: Entry): string {
  return `${countOf(kind, occurrences.length)} in ${count(stories.length, 'story', 'stories')}`;
}

/** Such as "2 errors, 1 note". */
export function tallyOf(findings: Finding[]): string {
  return [...groupBy(findings, kindOf).values()]
    .map((own) => {
      const kind = kindOf(own[0]);
      return kind === 'not-checked' ? `${own.length} not checked` : countOf(kind, own.length);
    })
    .join(', ');
}

/** How few fixes end most of the errors. */
export function outlookOf(causes: Entry[]): string | undefined {
  const errors = ofKind(causes, 'error');
  const total = findingsIn(errors);
  if (total < 2) return undefined;
  const all = `${count(total, 'error has', 'errors have')} ${count(errors.length, 'cause')}.`;
  const needed = errors.findIndex((_, at) => findingsIn(errors.slice(0, at + 1)) > total / 2) + 1;
  const ended = findingsIn(errors.slice(0, needed));
  if (needed === errors.length || ended === needed) return all;
  return `${all} Fixing the first${needed > 1 ? ` ${needed}` : ''} ends ${count(ended, 'error')}.`;
}

const LONGEST_LINE = 200;

/** An entry in one line. Where the rule's help says little, as for an exception, its message does. */
export function titleOf(entry: Entry): string {
  const { finding } = entry.example;
  if (finding.basis !== 'test' || !isOneCause(entry)) return finding.help;
  const line = splitMessage(finding.message).start.replace(/\n.*/s, '');
  return line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE).toWellFormed()}…` : line;
}

const PARTS: Record<StyleSource['part'], string> = {
  ring: 'Ring',
  outline: 'Outline',
  text: 'Text',
  background: 'Background',
};

export const partOf = ({ part }: StyleSource): string => PARTS[part];

function ruleText({ rule, declaration }: StyleSource): string {
  return rule === null ? `style="${declaration}"` : `${rule} { ${declaration} }`;
}

/** The line to change, and then the other half of it, if a token and a declaration share the work. */
export function styleParts(source: StyleSource): [first: string, link?: string, second?: string] {
  if (!source.token) return [ruleText(source)];
  const token = `${source.token.name}: ${source.token.value}`;
  return source.token.isThinned
    ? [ruleText(source), ', which thins ', token]
    : [token, ', used by ', ruleText(source)];
}

export const styleText = (source: StyleSource): string => styleParts(source).join('');

/** The CSS that all of an entry's findings come from. */
export function stylesOf(entry: Entry): StyleSource[] {
  const [toChange, ...others] = isOneCause(entry) ? (entry.example.finding.styles ?? []) : [];
  const isInAll = (source: StyleSource): boolean =>
    entry.occurrences.every(({ finding }) =>
      finding.styles?.some((each) => styleParts(each)[0] === styleParts(source)[0]),
    );
  return toChange ? [toChange, ...others.filter(isInAll)] : [];
}

/** A plain page is its own file. */
export const fileOf = ({ file, id }: ReportedStory): string => file?.replace(/^\.\//, '') ?? id;

/** Where an entry's findings are: their lines, or with none their stories files. */
export function placesOf({ occurrences }: Entry): { first: string; more: string } {
  const lines = occurrences.flatMap(({ finding }) => sourceText(finding) ?? []);
  const files = occurrences.flatMap(({ story, finding }) => (finding.source ? [] : fileOf(story)));
  const [first = '', ...others] = new Set([...lines, ...files]);
  const what = lines.length === 0 ? 'more file' : 'more place';
  return { first, more: others.length > 0 ? ` and ${count(others.length, what)}` : '' };
}

export const UNSEEN_HEADING = 'States that no story shows';

export const unseenHeadline = (states: UnseenState[]): string =>
  `${count(states.length, 'state has', 'states have')} no story`;

export const unseenText = (state: UnseenState): string => `${lineText(state)}, ${state.condition}`;

export const UNSEEN_ADVICE =
  'Add a story that ends in each, or write `// unseen-state: <reason>` above its branch.';

export const unseenMessage = ({ component, condition }: UnseenState): string =>
  `No story shows this state of ${component}: ${condition}.`;

/** Why the findings of a kind did not fail the run. */
export function whyUncounted(kind: Exclude<FindingKind, 'error'>, entries: Entry[]): string {
  const amount = findingsIn(entries);
  const stories = count(new Set(entries.flatMap((each) => each.stories)).size, 'story', 'stories');
  switch (kind) {
    case 'todo':
      return `${count(amount, 'violation')} that axe found did not count, because \`parameters.a11y.test\` is 'todo'. To make them count, set \`a11yTodo: 'error'\` in workshop.config.`;
    case 'known':
      return `${count(amount, 'known error')} in workshop-known.json did not count. Keep that file committed.`;
    case 'waived':
      return `${count(amount, 'error was', 'errors were')} waived.`;
    case 'note':
      return `${count(amount, 'note needs', 'notes need')} a person's eye.`;
    case 'not-checked':
      return `${count(amount, 'thing was', 'things were')} not checked, in ${stories}.`;
  }
}
