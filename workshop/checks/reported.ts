import { findingsOf } from '../report/check/grouped.ts';
import type { ReportedStory } from '../report/check/model.ts';
import type { StoryResult } from './story-result.ts';

/** A story's result as report.json has it, without what only the engine needs. */
export function reportedStory(story: StoryResult): ReportedStory {
  const { id, component, name, file, status, tabStops, mended } = story;
  const findings = findingsOf(story).map((each) => ({
    ...each,
    place: undefined,
    fault: undefined,
  }));
  const notChecked = story.notChecked.map((each) => ({ ...each, isSample: undefined }));
  return { id, component, name, file, status, findings, notChecked, tabStops, mended };
}
