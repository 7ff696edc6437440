import type * as reported from '../model/finding.ts';
import type { Fault } from '../model/ledger.ts';
import type { RuleHelp } from '../model/rule.ts';
import { RULES } from '../rules/index.ts';
import type { ReportedStory } from './model.ts';

/** The name of each success criterion's page in "Understanding WCAG". */
const CRITERIA: Record<string, string> = {
  '1.4.3': 'contrast-minimum',
  '1.4.4': 'resize-text',
  '1.4.10': 'reflow',
  '1.4.11': 'non-text-contrast',
  '1.4.13': 'content-on-hover-or-focus',
  '2.1.1': 'keyboard',
  '2.1.2': 'no-keyboard-trap',
  '2.4.3': 'focus-order',
  '2.4.7': 'focus-visible',
  '2.4.11': 'focus-not-obscured-minimum',
  '4.1.2': 'name-role-value',
};

const PATTERNS = 'https://www.w3.org/WAI/ARIA/apg/patterns/';

/** What a finding's rule is about, in a sentence, and where to read more. */
export function helpFor({
  rule: id,
  basis,
  message,
  helpUrl,
}: Fault): Pick<reported.Finding, 'help' | 'helpUrl' | 'criterion'> {
  const rule = RULES.get(id);
  // The message of one of axe's findings starts with its rule's help.
  if (!rule) return { help: message.replace(/(?<=\.) .*/s, ''), helpUrl };
  const help = rule.finds.replace(/ A note\b.*/, '');
  if (rule.basis !== 'wcag') return { help, helpUrl: rule.basis === 'apg' ? PATTERNS : undefined };
  return {
    help,
    helpUrl: `https://www.w3.org/WAI/WCAG22/Understanding/${CRITERIA[rule.criterion] ?? ''}`,
    criterion: basis === 'wcag' ? rule.criterion : undefined,
  };
}

/** A page cannot load the rules, which run in Node, so their help travels with the findings. */
export function helpOfRulesIn(stories: ReportedStory[]): Record<string, RuleHelp> {
  const raised = new Set(stories.flatMap(({ findings }) => findings.map(({ rule }) => rule)));
  const rules = [...RULES.values()].filter(({ id }) => raised.has(id));
  return Object.fromEntries(rules.map(({ id, why, fix, example }) => [id, { why, fix, example }]));
}
