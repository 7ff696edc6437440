// Matches a run's errors with those that a team has accepted, so that only new ones fail.
import type { Story } from '../../contract/story.ts';
import { causeOf } from '../model/cause.ts';
import { wasTried, type Finding, type StoryResult } from '../model/story-result.ts';
import { lineOf, type Known, type KnownError, type KnownStory } from './known-file.ts';

export interface KnownContext {
  browser: string;
  /** Every story of the Storybook, whether or not it was checked. */
  stories: Pick<Story, 'id' | 'file'>[];
}

/** An error of version 1 does not say where it was seen, and this is the default browser. */
const browsersOf = ({ browsers = ['chromium'] }: KnownError): string[] => browsers;

const titleOf = (id: string): string => id.replace(/--.*/s, '');

function isBeside(
  [id, { file }]: [string, KnownStory],
  story: Pick<Story, 'id' | 'file'>,
): boolean {
  return story.file !== null && (file === story.file || titleOf(id) === titleOf(story.id));
}

/** The records of stories that are gone from a file or a title that is still there. */
function orphansIn(known: Known, { stories }: KnownContext): [string, KnownStory][] {
  const ids = new Set(stories.map(({ id }) => id));
  return [...known].filter(
    (record) => !ids.has(record[0]) && stories.some((story) => isBeside(record, story)),
  );
}

function isSameFault(known: KnownError, finding: Finding): boolean {
  const isOfVersion1 = known.browsers === undefined;
  return (
    known.check === finding.check &&
    known.rule === finding.rule &&
    known.mode === finding.mode &&
    (isOfVersion1 || known.fault === finding.fault)
  );
}

/** From the surest to the least sure: an element may move or get new text, but not both at once. */
const SAME_ELEMENT: ((known: KnownError, finding: Finding) => boolean)[] = [
  (known, { target, place }) => known.target === target && known.place === place,
  (known, { target }) => known.target === target && (!known.place || !!target?.includes('> "')),
  (known, { place }) => known.place !== undefined && known.place === place,
];

/** Each known error stands for one error at most. */
function pairUp(errors: KnownError[], findings: Finding[]): Map<Finding, KnownError> {
  const pairs = new Map<Finding, KnownError>();
  const unpaired = new Set(errors);
  for (const isSameElement of SAME_ELEMENT) {
    for (const finding of findings.filter(
      (each) => each.severity === 'error' && !pairs.has(each),
    )) {
      const known = [...unpaired].find(
        (each) => isSameFault(each, finding) && isSameElement(each, finding),
      );
      if (!known) continue;
      unpaired.delete(known);
      pairs.set(finding, known);
    }
  }
  return pairs;
}

interface Match {
  /** The id that the story's record is under, which is an earlier one if it has been renamed. */
  recordId: string;
  pairs: Map<Finding, KnownError>;
  unseen: KnownError[];
}

function matchOf(result: StoryResult, known: Known, context: KnownContext): Match {
  const own = known.get(result.id);
  const candidates: [string, KnownStory][] = own
    ? [[result.id, own]]
    : orphansIn(known, context).filter((record) => isBeside(record, result));
  const [best] = candidates
    .map(([recordId, { errors }]) => {
      const pairs = pairUp(errors, result.findings);
      const seen = new Set(pairs.values());
      return { recordId, pairs, unseen: errors.filter((each) => !seen.has(each)) };
    })
    .filter(({ pairs }) => own || pairs.size > 0)
    .toSorted((a, b) => b.pairs.size - a.pairs.size);
  return best ?? { recordId: result.id, pairs: new Map(), unseen: [] };
}

const isFixed = (error: KnownError, result: StoryResult, browser: string): boolean =>
  browsersOf(error).includes(browser) && wasTried(result, error);

/** What an error has in common with the same fault in another story. It takes a source to tell. */
function originOf(
  finding: Finding,
  { component }: StoryResult,
): Pick<KnownError, 'source' | 'cause'> {
  const { sourceKey } = finding;
  return sourceKey ? { source: sourceKey, cause: causeOf(finding, component) } : {};
}

/** A story with no record of its own may show a fault that was accepted in another. */
function isOldFault(finding: Finding, result: StoryResult, known: Known): boolean {
  const { source, cause } = originOf(finding, result);
  if (finding.severity !== 'error' || source === undefined || known.has(result.id)) return false;
  return [...known.values()].some(({ errors }) =>
    errors.some(
      (each) => each.rule === finding.rule && each.source === source && each.cause === cause,
    ),
  );
}

/** Turns known errors into notes, and names those that were tried and did not come. */
export function withKnown(result: StoryResult, known: Known, context: KnownContext): StoryResult {
  const { pairs, unseen } = matchOf(result, known, context);
  const findings = result.findings.map((finding): Finding =>
    pairs.has(finding) || isOldFault(finding, result, known)
      ? { ...finding, severity: 'note', known: true }
      : finding,
  );
  if (pairs.size + unseen.length === 0) return { ...result, findings };
  const mended = unseen.filter((error) => isFixed(error, result, context.browser)).map(lineOf);
  return { ...result, findings, mended };
}

/**
 * Records the errors of a run. It removes only what the run tried and did not find, and, once every
 * story beside it has been checked in full, the record of a story that is gone.
 */
export function acceptKnown(earlier: Known, results: StoryResult[], context: KnownContext): Known {
  const { browser, stories } = context;
  const known = new Map(earlier);
  for (const result of results) {
    const { recordId, pairs, unseen } = matchOf(result, earlier, context);
    const kept = unseen.flatMap((error): KnownError[] => {
      if (!isFixed(error, result, browser)) return [error];
      const browsers = browsersOf(error).filter((each) => each !== browser);
      return browsers.length > 0 ? [{ ...error, browsers }] : [];
    });
    const found = result.findings
      .filter(({ severity }) => severity === 'error')
      .map((finding): KnownError => {
        const { check, rule, mode, target, place, fault, isInOpenedState } = finding;
        const before = pairs.get(finding);
        const browsers = [...new Set([...(before ? browsersOf(before) : []), browser])].toSorted();
        const origin = originOf(finding, result);
        return { check, rule, mode, target, place, fault, ...origin, isInOpenedState, browsers };
      });
    known.delete(recordId);
    known.set(result.id, { file: result.file ?? undefined, errors: [...kept, ...found] });
  }

  const byId = new Map(results.map((result) => [result.id, result]));
  for (const record of orphansIn(known, context)) {
    const [id, { errors }] = record;
    const heirs = stories
      .filter((story) => isBeside(record, story))
      .map((story) => byId.get(story.id));
    const isSpent = (error: KnownError): boolean =>
      heirs.every((heir) => heir && isFixed(error, heir, browser));
    if (errors.every(isSpent)) known.delete(id);
  }
  return known;
}
