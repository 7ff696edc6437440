import type { Mode } from '../config.ts';
import type { Story } from '../storybook/stories.ts';
import type { Finding, NotChecked } from './check.ts';
import type { TabStops } from './finding.ts';
import type { CheckId } from './rules.ts';

export interface StoryResult extends Pick<Story, 'id' | 'component' | 'name' | 'file'> {
  /** A story that no check had anything to try in is skipped, and never passed. */
  status: 'passed' | 'failed' | 'skipped';
  /** Those that it was loaded in. */
  modes: Mode[];
  findings: Finding[];
  notChecked: NotChecked[];
  /** The checks that got to their end, in the state that the story's play should reach. */
  finished: { check: CheckId; mode: string }[];
  /** The modes in which the checks also went through all that the story's controls open. */
  exploredModes: string[];
  /** The rules whose errors the config has made notes of, or turned off. */
  overruled: string[];
  /** The checks that had something to try. */
  exercised: CheckId[];
  tabStops?: TabStops;
  /** By mode, whether it looks other than in the first. Only the modes that were shown are here. */
  isChangedBy: Record<string, boolean>;
  /** Its new accessibility snapshot, if that is to be written. */
  snapshot?: string;
  /** Known errors that it no longer has. */
  mended?: string[];
}

export interface TimedResult extends StoryResult {
  seconds: number;
}

export function blankResult({ id, component, name, file }: Story): StoryResult {
  return {
    id,
    component,
    name,
    file,
    status: 'skipped',
    modes: [],
    findings: [],
    notChecked: [],
    finished: [],
    exploredModes: [],
    overruled: [],
    exercised: [],
    isChangedBy: {},
  };
}

export function withFindings(result: StoryResult, findings: Finding[]): StoryResult {
  const hasError = findings.some(({ severity }) => severity === 'error');
  const status = hasError ? 'failed' : result.exercised.length > 0 ? 'passed' : 'skipped';
  return { ...result, findings, status };
}

interface Trial {
  check: string;
  rule: string;
  mode: string;
  isInOpenedState?: boolean;
}

/** Whether a rule was tried in full in a mode. Only then does it count that it found nothing. */
export function wasTried(
  { finished, exploredModes, overruled, notChecked }: StoryResult,
  { check, rule, mode, isInOpenedState }: Trial,
): boolean {
  const isHere = (each: { check: string; mode: string }): boolean =>
    each.check === check && each.mode === mode;
  const isUnexplored = ({ check, mode: each, rule, isSample }: NotChecked): boolean =>
    check === 'keyboard' && each === mode && !rule && !isSample;
  if (isInOpenedState && (!exploredModes.includes(mode) || notChecked.some(isUnexplored)))
    return false;
  return (
    !overruled.includes(rule) &&
    finished.some(isHere) &&
    !notChecked.some((each) => isHere(each) && !each.isSample && (each.rule ?? rule) === rule)
  );
}
