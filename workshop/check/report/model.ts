// The shape of report.json.
import type { Mode } from '../../contract/config.ts';
import type { Outcome } from '../../contract/outcome.ts';
import type { SourceLine } from '../../contract/source.ts';
import type { Finding, NotChecked, TabStops, CheckId } from '../model/finding.ts';
import type { RuleHelp } from '../model/rule.ts';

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
  /** The settings of each mode that its findings name. */
  modes: Mode[];
  tabStops?: TabStops;
  /** Known errors that it no longer has. */
  mended?: string[];
}

/** A branch of the project's code that no story shows. */
export interface UnseenState extends SourceLine {
  component: string;
  /** In words, such as "when `error`". */
  condition: string;
  severity: Finding['severity'];
}

export interface CheckReport {
  version: 1;
  outcome: Outcome;
  browser: string;
  checks: CheckId[];
  modes: string[];
  /** The modes in which every story looks as it does in the first. */
  idleModes: string[];
  /** The address of the Storybook, without its query, if it was given as one. */
  storybookUrl?: string;
  /** The flags that chose the Storybook and the browser, for running a story again. */
  flags: string[];
  /** The way from the top of the repository to the project, unless they are the same. */
  projectFolder?: string;
  notes: string[];
  /** The addresses that --offline refused. */
  refused: string[];
  /** With `--changed`, the ids of the stories that no edit reaches, which were not checked. */
  leftOut?: string[];
  /** By id, the help for each rule of ours that a finding names. */
  rules: Record<string, RuleHelp>;
  /** In the files that only stories of this run can show. It is left out where it cannot be known. */
  unseen?: UnseenState[];
  stories: ReportedStory[];
}
