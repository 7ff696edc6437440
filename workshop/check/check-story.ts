import type { Story } from '../contract/story.ts';
import type { Session } from '../session/session.ts';
import { modesOfStory } from '../storybook/story-modes.ts';
import { findingsOf } from './levels.ts';
import { blankResult, type StoryResult } from './model/story-result.ts';
import { planOf, type PlannedMode } from './plan.ts';
import { BAD_PARAMETERS } from './rules/any-check.ts';
import { StoryRun, type StoryOptions } from './story-run.ts';
import { applyWaivers } from './waivers.ts';

/** Puts a story through the checks, in a fresh page for each mode. Whatever the story does, this returns. */
export async function checkStory(
  session: Session,
  story: Story,
  options: StoryOptions,
): Promise<StoryResult> {
  if (story.isSkipped) return blankResult(story);
  const { browser, config } = session;
  const run = new StoryRun(session, story, options);
  // The session's first mode is the first that this browser can show.
  const [first] = config.modes;
  const others = options.modes.filter(({ name }) => name !== first.name);
  const check = async (planned: PlannedMode): Promise<void> => {
    if (planned.mode.media && !browser.hasMedia)
      run.leaveUndone(planned, `${browser.name} cannot show this mode`);
    else if (run.isGivenUp) run.leaveUndone(planned, 'the checks could not go on');
    else if (planned.mode !== first && !run.first)
      run.leaveUndone(planned, 'the story was not drawn');
    else await run.checkMode(planned);
  };
  await check({ mode: first, checks: [...options.checks] });

  // A story's own modes are known only once it has loaded.
  const { modes, fault } = modesOfStory([first, ...others], run.first?.play.settings);
  if (fault) await run.failStory(first, BAD_PARAMETERS, fault);
  const plan = planOf(modes, options.checks);
  for (const planned of plan.slice(1)) await check(planned);
  const result = { ...run.result, findings: findingsOf(run.result.ledger, config) };
  return applyWaivers(result, run.first?.play.settings.waive ?? {}, plan);
}
