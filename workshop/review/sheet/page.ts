import { Html, htmlPage, markup } from '../../run/output/html.ts';
import type { Review } from '../model/review.ts';

/** A page opened from disk cannot fetch, so the review travels inside it. */
export function sheetPage(review: Review): string {
  const data = new Html(JSON.stringify(review).replaceAll('<', '\\u003c'));
  const body = markup`<noscript>The contact sheet needs JavaScript. Its pictures are in the folder beside it.</noscript>
<div id="sheet"></div>
<script id="review" type="application/json">${data}</script>
<script src="sheet.js"></script>`;
  return htmlPage('Contact sheet', 'sheet.css', body);
}
