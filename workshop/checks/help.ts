import type { Finding } from './check.ts';
import { ruleNamed } from './rules.ts';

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
export function helpFor({ rule: id, message, helpUrl }: Finding): {
  help: string;
  helpUrl?: string;
} {
  const rule = ruleNamed(id);
  // The message of one of axe's findings starts with its rule's help.
  if (!rule) return { help: message.replace(/(?<=\.) .*/s, ''), helpUrl };
  const help = rule.finds.replace(/ A note\b.*/, '');
  if (rule.basis === 'apg') return { help, helpUrl: helpUrl ?? PATTERNS };
  const page = rule.basis === 'wcag' ? CRITERIA[rule.criterion] : undefined;
  return {
    help,
    helpUrl: helpUrl ?? (page && `https://www.w3.org/WAI/WCAG22/Understanding/${page}`),
  };
}
