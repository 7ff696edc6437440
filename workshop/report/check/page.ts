import type { StoryResult } from '../../checks/story-result.ts';
import type { Picture } from '../../checks/finding.ts';
import { ruleNamed } from '../../checks/rules.ts';
import { groupBy } from '../../group-by.ts';
import { count } from '../../text.ts';
import { htmlPage, markup, type Html } from '../html.ts';
import {
  abridgedSteps,
  findingsOf,
  grouped,
  kindOf,
  type FindingKind,
  type GroupedFinding,
} from './grouped.ts';

const TONES = { failed: 'bad', passed: 'good', skipped: 'plain' };

/** `one` and `many` are for counting them, and `heading` leads the list of their rules. */
const KINDS: Record<
  FindingKind,
  { label: string; tone: string; one: string; many?: string; heading?: string }
> = {
  error: { label: 'Error', tone: 'bad', one: 'error', heading: 'Stories with an error' },
  todo: {
    label: 'To do',
    tone: 'accent',
    one: 'to do',
    many: 'to do',
    heading: 'Stories with a violation that did not count',
  },
  known: { label: 'Known', tone: 'warning', one: 'known error' },
  waived: { label: 'Waived', tone: 'warning', one: 'waived error' },
  note: { label: 'Note', tone: 'warning', one: 'note', heading: 'Stories with a note' },
  'not-checked': { label: 'Not checked', tone: 'plain', one: 'not checked', many: 'not checked' },
};

function figure({ file, width, height, marks }: Picture, alt: string, isNumbered: boolean): Html {
  const percent = (length: number, whole: number): string =>
    `${((100 * length) / whole).toFixed(2)}%`;
  const boxes = marks.map((mark, at) => {
    const place = `left:${percent(mark.x, width)};top:${percent(mark.y, height)};width:${percent(mark.width, width)};height:${percent(mark.height, height)}`;
    return markup`<span class="mark" style="${place}">${isNumbered && markup`<b>${at + 1}</b>`}</span>`;
  });
  return markup`<figure data-tone="${isNumbered ? 'accent' : 'bad'}"><img src="${file}" alt="${alt}" width="${width}" height="${height}" loading="lazy">${boxes}</figure>`;
}

/** Backticks in a message mark code. */
const prose = (text: string): (Html | string)[] =>
  text.split(/`([^`\n]+)`/).map((part, at) => (at % 2 === 1 ? markup`<code>${part}</code>` : part));

function findingItem(finding: GroupedFinding): Html {
  const { checks, rule, modes, target, message, steps = [], picture, helpUrl, waived } = finding;
  const known = ruleNamed(rule);
  const wcag = known?.basis === 'wcag' && known.criterion;
  const { label, tone } = KINDS[kindOf(finding)];
  const id = rule === 'not-checked' ? checks.join(', ') : rule;
  const name = helpUrl?.startsWith('https://') ? markup`<a href="${helpUrl}">${id}</a>` : id;
  return markup`<li class="finding"><div>
<p class="row"><span class="badge" data-tone="${tone}">${label}</span><b>${name}</b><span class="muted">${[wcag && `WCAG ${wcag}`, modes.join(', ')].filter(Boolean).join(' · ')}</span></p>
${target && markup`<p><code>${target}</code></p>`}
<p class="message">${prose(message)}</p>
${waived && markup`<p class="notice">Waived: ${waived}</p>`}
${steps.length > 0 && markup`<ol class="row steps" aria-label="Steps to see it">${abridgedSteps(steps).map((step) => markup`<li><kbd>${step}</kbd></li>`)}</ol>`}
</div>${picture && figure(picture, `The story, with ${target ?? 'the element'} marked`, false)}</li>`;
}

function storyItem(story: StoryResult, isOpen: boolean): Html {
  const { id, name, status, tabStops } = story;
  const all = grouped(findingsOf(story));
  const totals = [...groupBy(all, kindOf).values()].map((own) => {
    const { one, many } = KINDS[kindOf(own[0])];
    return count(own.length, one, many);
  });
  return markup`<details class="story" id="${id}"${isOpen && ' open'}>
<summary><span class="badge" data-tone="${TONES[status]}">${status}</span> <b>${name}</b> <span class="muted">${totals.join(', ')}</span></summary>
<ul>${all.map(findingItem)}</ul>
${tabStops && markup`<details class="stops"${all.length === 0 && ' open'}><summary>${count(tabStops.marks.length, 'tab stop')}</summary>${figure(tabStops, 'The story, with its tab stops numbered', true)}</details>`}
<p class="muted"><code>${id}</code></p>
</details>`;
}

/** Each rule with the number of stories that it is raised in, and a link to the first. */
function ruleCounts(stories: StoryResult[], kind: FindingKind): Html | false {
  const { tone, heading } = KINDS[kind];
  const raised = stories.flatMap(({ id, findings }) =>
    [...new Set(findings.filter((each) => kindOf(each) === kind).map(({ rule }) => rule))].map(
      (rule) => ({ id, rule }),
    ),
  );
  const links = [...groupBy(raised, ({ rule }) => rule)]
    .toSorted(([, a], [, b]) => b.length - a.length)
    .map(
      ([rule, own]) =>
        markup`<a class="badge" data-tone="${tone}" href="#${encodeURIComponent(own[0].id)}">${rule} <b>${own.length}</b></a>`,
    );
  return (
    links.length > 0 &&
    markup`<p class="row rules"><span class="muted">${heading}</span>${links}</p>`
  );
}

export interface CheckPage {
  headline: string;
  details: string;
  notes: string[];
  /** How many findings of each kind did not count as errors, in sentences. */
  uncounted: string[];
  stories: StoryResult[];
}

/** Components with a failure come first, and their first failed story is open. */
export function checkPage({ headline, details, notes, uncounted, stories }: CheckPage): string {
  const hasFailed = ({ status }: StoryResult): boolean => status === 'failed';
  const sections = [...groupBy(stories, ({ component }) => component)]
    .toSorted(([, a], [, b]) => Number(b.some(hasFailed)) - Number(a.some(hasFailed)))
    .map(
      ([name, own]) =>
        markup`<section><h2>${name}</h2><div class="panel">${own.map((story) => storyItem(story, story === own.find(hasFailed)))}</div></section>\n`,
    );
  const tone = stories.some(hasFailed)
    ? 'bad'
    : stories.some(({ status }) => status === 'passed')
      ? 'good'
      : 'warning';
  const body = markup`<main>
<header>
<p class="muted">Check report · ${details}</p>
<h1 data-tone="${tone}">${headline}</h1>
${uncounted.map((line) => markup`<p>${prose(line)}</p>`)}
${notes.map((note) => markup`<p class="notice message" data-tone="warning">${note}</p>`)}
${ruleCounts(stories, 'error')}
${ruleCounts(stories, 'todo')}
${ruleCounts(stories, 'note')}
</header>
${sections}</main>`;
  return htmlPage(`Check report: ${headline}`, 'check.css', body);
}
