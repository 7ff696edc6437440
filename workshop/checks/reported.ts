import type { ReportedStory } from '../report/check/model.ts';
import { causeOf } from './cause.ts';
import type { Finding, NotChecked } from './check.ts';
import type * as reported from './finding.ts';
import { helpFor } from './help.ts';
import type { StoryResult } from './story-result.ts';

function asNote({ check, mode, target, reason }: NotChecked): Finding {
  return {
    check,
    rule: 'not-checked',
    basis: 'test',
    severity: 'note',
    mode,
    target,
    message: reason,
  };
}

function reportedFinding(finding: Finding, component: string): reported.Finding {
  const { check, rule, basis, severity, mode, target, selector, styles, message, steps } = finding;
  const { picture, pictureWithoutFocus, waived, known, todo } = finding;
  return {
    check,
    rule,
    basis,
    severity,
    mode,
    target,
    selector,
    cause: causeOf(finding, component),
    styles,
    message,
    steps,
    ...helpFor(finding),
    picture,
    pictureWithoutFocus,
    waived,
    known,
    todo,
  };
}

/** A story's result as report.json has it, without what only the engine needs. */
export function reportedStory(story: StoryResult): ReportedStory {
  const { id, component, name, file, status, tabStops, mended } = story;
  const findings = [...story.findings, ...story.notChecked.map(asNote)].map((each) =>
    reportedFinding(each, component),
  );
  const notChecked = story.notChecked.map((each) => ({ ...each, isSample: undefined }));
  const modes = story.modes.filter((mode) => findings.some((each) => each.mode === mode.name));
  return { id, component, name, file, status, findings, notChecked, modes, tabStops, mended };
}
