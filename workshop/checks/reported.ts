import type { ReportedStory } from '../report/check/model.ts';
import { causeOf } from './cause.ts';
import type { Finding, NotChecked } from './check.ts';
import { helpFor } from './help.ts';
import type { CheckedStory } from './story-result.ts';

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

/** A story's result as report.json has it, without what only the engine needs. */
export function reportedStory(story: CheckedStory): ReportedStory {
  const { id, component, name, file, status, tabStops, mended } = story;
  const findings = [...story.findings, ...story.notChecked.map(asNote)].map((finding) => ({
    ...finding,
    ...helpFor(finding),
    cause: causeOf(finding, component),
    place: undefined,
    fault: undefined,
    shape: undefined,
  }));
  const notChecked = story.notChecked.map((each) => ({ ...each, isSample: undefined }));
  const modes = story.modes.filter((mode) => findings.some((each) => each.mode === mode.name));
  return { id, component, name, file, status, findings, notChecked, modes, tabStops, mended };
}
