import type { Mode } from '../../contract/config.ts';
import type { Story } from '../../contract/story.ts';
import type * as reported from './finding.ts';
import { entriesIn, isLook, wasTriedIn, type Fault, type Ledger, type Trial } from './ledger.ts';

/** A fault with its level, which the config, a waiver or a known error may have lowered. */
export interface Finding extends Fault, Pick<reported.Finding, 'severity' | 'waived' | 'known'> {
  /** The config has made a note of what would be an error, or has turned its rule off. */
  overruled?: 'note' | 'off';
}

export interface StoryResult extends Pick<Story, 'id' | 'component' | 'name' | 'file'> {
  ledger: Ledger;
  /** One for each failure and each doubt of the ledger. */
  findings: Finding[];
  /** Those that it was loaded in. */
  modes: Mode[];
  tabStops?: reported.TabStops;
  /** By mode, whether it looks other than in the first. Only the modes that were shown are here. */
  isChangedBy: Record<string, boolean>;
  /** Its new accessibility snapshot, if that is to be written. */
  snapshot?: string;
  /** Known errors that it no longer has. */
  mended?: string[];
}

export function blankResult({ id, component, name, file }: Story): StoryResult {
  return { id, component, name, file, ledger: [], findings: [], modes: [], isChangedBy: {} };
}

/** A story that no check had anything to try in is skipped, and never passed. */
export function statusOf({ ledger, findings }: StoryResult): 'passed' | 'failed' | 'skipped' {
  const hasError = findings.some(({ severity }) => severity === 'error');
  if (hasError || entriesIn(ledger, 'broken').length > 0) return 'failed';
  return ledger.some(isLook) ? 'passed' : 'skipped';
}

/** An error that the config has overruled is still there, though it is not reported as one. */
export function wasTried({ ledger, findings }: StoryResult, trial: Trial): boolean {
  return (
    wasTriedIn(ledger, trial) &&
    !findings.some(({ rule, overruled }) => overruled && rule === trial.rule)
  );
}
