import type { Config, Mode } from '../contract/config.ts';
import type { StorySettings } from '../contract/story.ts';

export interface StoryModes {
  modes: Config['modes'];
  /** What is wrong with `parameters.workshop.modes`. The modes are then the config's. */
  fault?: string;
}

const isNamed = (mode: Mode, name: string): boolean =>
  mode.name.toLowerCase() === name.toLowerCase();

function faultIn(configured: Config['modes'], asked: StorySettings['modes']): string | undefined {
  const [first] = configured;
  for (const [name, choice] of Object.entries(asked)) {
    if (isNamed(first, name) && choice !== true)
      return `"${name}" is the first mode, in which every story is played, so a story cannot drop or change it.`;
    // `false` may be for a mode that the story's component adds, which Storybook has then
    // overwritten.
    if (choice === true && !configured.some((mode) => isNamed(mode, name)))
      return `The config has no mode "${name}". Give its globals, viewport or media.`;
  }
  return undefined;
}

/** The config's modes, less those that a story drops, with those that it adds or redefines. */
export function modesOfStory(configured: Config['modes'], settings?: StorySettings): StoryModes {
  if (!settings) return { modes: configured };
  const fault = faultIn(configured, settings.modes);
  if (fault)
    return { modes: configured, fault: `parameters.workshop.modes is not valid. ${fault}` };

  const [first, ...others] = configured;
  const ofChromatic = settings.chromaticModes.filter(
    ({ name }) => !configured.some((mode) => isNamed(mode, name)),
  );
  const modes = new Map([...others, ...ofChromatic].map((mode) => [mode.name.toLowerCase(), mode]));
  for (const [name, choice] of Object.entries(settings.modes)) {
    if (choice === false) modes.delete(name.toLowerCase());
    else if (choice !== true) modes.set(name.toLowerCase(), { ...choice, name });
  }
  return { modes: [first, ...modes.values()] };
}
