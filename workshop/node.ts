// What a script imports from `component-workshop/node`.
import { KeptBrowser } from './browser/kept-browser.ts';
import { launch } from './browser/launch.ts';
import { CHECK_COMMAND } from './check/command.ts';
import { checkRequest, type CheckOptions } from './check/options.ts';
import type { CheckReport } from './check/report/model.ts';
import { BROWSER_NAMES, type OpenBrowser, type BrowserName } from './contract/browser.ts';
import { REVIEW_COMMAND } from './review/command.ts';
import type { ReviewSummary } from './review/model/summary.ts';
import { reviewRequest, type ReviewOptions } from './review/options.ts';
import { readShards, mergeShards } from './run/merge.ts';
import { oneOf } from './run/option-table.ts';
import type { MergeOptions } from './run/options.ts';
import { runCommand } from './run/pipeline.ts';

export type {
  Basis,
  CheckId,
  Finding,
  NotChecked,
  Picture,
  TabStops,
} from './check/model/finding.ts';
export type { RuleHelp } from './check/model/rule.ts';
export { errorsAsText } from './check/report/grouped.ts';
export type { ReportedStory, UnseenState } from './check/report/model.ts';
export type { Mode } from './contract/config.ts';
export type { Outcome } from './contract/outcome.ts';
export type { SourceLine } from './contract/source.ts';
export type { StyleSource } from './contract/style-source.ts';
export type { PhotographedStory, SummaryPicture } from './review/model/summary.ts';
export type { Progress } from './run/options.ts';
export type { CheckOptions, CheckReport, MergeOptions, OpenBrowser, ReviewOptions, ReviewSummary };

/** Checks every story, and resolves to what report.json holds. It rejects only if it cannot run. */
export async function check(options: CheckOptions = {}): Promise<CheckReport> {
  return runCommand(CHECK_COMMAND, checkRequest(options));
}

/** Photographs every story, and resolves to what summary.json holds. It rejects only if it cannot run. */
export async function review(options: ReviewOptions = {}): Promise<ReviewSummary> {
  return runCommand(REVIEW_COMMAND, reviewRequest(options));
}

/** Joins the folders that the shards of a check or a review wrote, and resolves as a single run does. */
export async function merge(
  folders: string[],
  options: MergeOptions,
): Promise<CheckReport | ReviewSummary> {
  const shards = readShards(folders);
  return shards[0].command === CHECK_COMMAND.name
    ? mergeShards(CHECK_COMMAND, shards, options)
    : mergeShards(REVIEW_COMMAND, shards, options);
}

/** Starts a browser for several calls to share, as their `browser`. Close it when they are done. */
export async function openBrowser(name: BrowserName = 'chromium'): Promise<OpenBrowser> {
  return new KeptBrowser(await launch(oneOf(BROWSER_NAMES, name, 'browser')));
}
