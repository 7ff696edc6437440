// The shape of report.json.
import type { Finding, NotChecked, Picture } from '../../checks/finding.ts';
import type { CheckId } from '../../checks/rules.ts';
import type { Outcome } from '../../outcome.ts';

export interface ReportedStory {
  id: string;
  component: string;
  name: string;
  /** The stories file, relative to the project. A plain page has none. */
  file: string | null;
  /** A story that no check had anything to try in is skipped, and never passed. */
  status: 'passed' | 'failed' | 'skipped';
  /** With a note, of the rule `not-checked`, for each of `notChecked`. */
  findings: Finding[];
  notChecked: NotChecked[];
  tabStops?: Picture;
  /** Known errors that it no longer has. */
  mended?: string[];
}

export interface CheckReport {
  version: 1;
  outcome: Outcome;
  browser: string;
  checks: CheckId[];
  modes: string[];
  /** The modes in which every story looks as it does in the first. */
  idleModes: string[];
  notes: string[];
  /** The addresses that --offline refused. */
  refused: string[];
  stories: ReportedStory[];
}
