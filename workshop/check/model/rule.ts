import type { Example } from './example.ts';
import type { Basis } from './finding.ts';

export interface RuleHelp {
  /** Why it matters, and to whom. */
  why: string;
  fix: string;
  example: Example;
}

/** One of our rules. Axe's keep axe's ids, and have their help on its site. */
export type Rule = RuleHelp & {
  id: string;
  /** What it finds, in a sentence. */
  finds: string;
  /** For what is certain and yet need not be a fault: a note, or an error under `strict` alone. */
  level?: 'note' | 'strict';
} & ({ basis: 'wcag'; criterion: string } | { basis: Exclude<Basis, 'wcag'> });
