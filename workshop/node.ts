// What a script imports from `component-workshop/node`.
import { BROWSER_NAMES, type BrowserName } from './browser/choices.ts';
import { launch } from './browser/launch.ts';
import { runChecks } from './checks/run-checks.ts';
import { KeptBrowser } from './kept-browser.ts';
import { oneOf } from './option-error.ts';
import type { CheckOptions, OpenBrowser, ReviewOptions } from './options.ts';
import type { Conclusion, Outcome } from './outcome.ts';
import type { CheckReport } from './report/check/model.ts';
import { checkRequest, reviewRequest, type RunRequest } from './request.ts';
import { runReview } from './review/review.ts';
import type { ReviewSummary } from './review/summary.ts';

export type { Finding, NotChecked, Picture, TabStops } from './checks/finding.ts';
export type { Basis, CheckId } from './checks/rules.ts';
export type { Mode } from './config.ts';
export type { StyleSource } from './contract/style-source.ts';
export type { Progress } from './options.ts';
export { errorsAsText } from './report/check/grouped.ts';
export type { ReportedStory } from './report/check/model.ts';
export type { PhotographedStory, SummaryPicture } from './review/summary.ts';
export type { CheckOptions, CheckReport, OpenBrowser, Outcome, ReviewOptions, ReviewSummary };

async function reportOf<Report extends { outcome: Outcome }>(
  running: Promise<Conclusion<Report>>,
  { signal, say }: RunRequest,
): Promise<Report> {
  const { report, summary } = await running.catch((error: unknown) => {
    // Whatever broke as the run was being stopped is not the reason for its end.
    signal.throwIfAborted();
    throw error;
  });
  say(summary);
  return report;
}

/** Checks every story, and resolves to what report.json holds. It rejects only if it cannot run. */
export async function check(options: CheckOptions = {}): Promise<CheckReport> {
  const request = checkRequest(options);
  return reportOf(runChecks(request), request);
}

/** Photographs every story, and resolves to what summary.json holds. It rejects only if it cannot run. */
export async function review(options: ReviewOptions = {}): Promise<ReviewSummary> {
  const request = reviewRequest(options);
  return reportOf(runReview(request), request);
}

/** Starts a browser for several calls to share, as their `browser`. Close it when they are done. */
export async function openBrowser(name: BrowserName = 'chromium'): Promise<OpenBrowser> {
  return new KeptBrowser(await launch(oneOf(BROWSER_NAMES, name, 'browser')));
}
