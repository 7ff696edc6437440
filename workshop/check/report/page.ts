import { Html, htmlPage, markup } from '../../run/output/html.ts';
import type { CheckReport } from './model.ts';
import { headlineOf } from './wording.ts';

/** A page opened from disk cannot fetch, so the report travels inside it. */
export function checkPage(report: CheckReport): string {
  const data = new Html(JSON.stringify(report).replaceAll('<', '\\u003c'));
  const body = markup`<noscript>This page needs JavaScript. The findings are also in summary.md, beside it.</noscript>
<div id="page"></div>
<script id="report" type="application/json">${data}</script>
<script src="check.js"></script>`;
  return htmlPage(`Check report: ${headlineOf(report.stories)}`, 'check.css', body);
}
