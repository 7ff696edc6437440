import type { StorySession } from '../storybook/session.ts';
import type { Story } from '../storybook/stories.ts';
import { modesOfStory } from '../storybook/story-modes.ts';
import { applyLevels } from './levels.ts';
import { planOf, type PlannedMode } from './plan.ts';
import { blankResult, type StoryResult } from './story-result.ts';
import { StoryRun, type StoryOptions } from './story-run.ts';
import { applyWaivers } from './waivers.ts';

export type { StoryOptions };

/** Puts a story through the checks, in a fresh page for each mode. Whatever it does, this returns. */
export async function checkStory(
  session: StorySession,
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
      run.skip(planned, `${browser.name} cannot show this mode`);
    else if (planned.mode !== first && !run.first) run.skip(planned, 'the story was not drawn');
    else await run.checkMode(planned);
  };
  await check({ mode: first, checks: [...options.checks] });

  // A story's own modes are known only once it has loaded.
  const { modes, fault } = modesOfStory([first, ...others], run.first?.play.settings);
  if (fault) run.failPlay(first, 'bad-parameters', fault);
  const plan = planOf(modes, options.checks);
  for (const planned of plan.slice(1)) await check(planned);
  const result = applyLevels(run.result, config.rules);
  return applyWaivers(result, run.first?.play.settings.waive ?? {}, plan);
}
