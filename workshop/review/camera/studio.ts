import { readFile } from 'node:fs/promises';
import { availableParallelism, release } from 'node:os';
import { stripVTControlCharacters } from 'node:util';
import { chromium, type Browser } from 'playwright';
import { launchOptions } from '../../browser/launch-options.ts';
import { bundle, type Bundle } from '../bundle.ts';
import { MODES, type Roll, type Shot, type StoryName } from '../model.ts';
import { Camera, type Exposure } from './camera.ts';
import type { ControlKind } from './controls.ts';

const SECONDS_PER_STORY = 60;
const ERROR_LENGTH = 1000;
/** A page spends much of its time waiting for a frame, so there is one more than there are cores. */
const PAGES = Math.min(availableParallelism() + 1, 8);

// Without these, the edge of a curve or a letter depends on what was drawn there before.
const STEADY_PIXELS = [
  '--disable-partial-raster',
  '--disable-lcd-text',
  '--font-render-hinting=none',
];

export interface Studio {
  browser: Browser;
  stage: Bundle;
  /** Everything besides the stories that decides the pixels. */
  equipment: string;
}

export async function openStudio(): Promise<Studio> {
  const here = (file: string): URL => new URL(file, import.meta.url);
  const stage = await bundle(here('stage.ts'), 'reviewStage');
  const sources = await Promise.all(['camera.ts', 'studio.ts'].map((file) => readFile(here(file))));
  const options = launchOptions();
  const browser = await chromium.launch({
    ...options,
    args: [...(options.args ?? []), ...STEADY_PIXELS],
    // The command handles these itself, since it has more than the browser to clear away.
    handleSIGINT: false,
    handleSIGTERM: false,
    handleSIGHUP: false,
  });
  const equipment = [browser.version(), release(), stage.script, stage.styles, ...sources].join();
  return { browser, stage, equipment };
}

function inTime<Result>(work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const error = new Error(`It did not end within ${SECONDS_PER_STORY} seconds.`);
    const timer = setTimeout(reject, SECONDS_PER_STORY * 1000, error);
    void work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Two kinds may go by one name, as a button with and without an icon do. The second is "button 2". */
function numbered(kinds: ControlKind[]): ControlKind[] {
  return kinds.map(({ key, label }, index) => {
    const earlier = kinds.slice(0, index).filter((kind) => kind.label === label).length;
    return { key, label: earlier > 0 ? `${label} ${earlier + 1}` : label };
  });
}

async function shootStory(camera: Camera, name: StoryName, seen: Set<string>): Promise<Shot[]> {
  const outcome = await camera.play(name.storyId);
  if (!outcome.ok) throw new Error(outcome.error);
  const exposures = await camera.shootSettings();
  const kinds = (await camera.controls()).filter(({ key }) => !seen.has(key));
  exposures.push(...(await camera.shootControls(numbered(kinds))));
  for (const { key } of kinds) seen.add(key);

  const place = ({ mode }: Exposure): number => Object.keys(MODES).indexOf(mode);
  return exposures
    .toSorted((a, b) => (a.control ?? '').localeCompare(b.control ?? '') || place(a) - place(b))
    .map(({ mode, control, size, png }) => {
      const id = [name.storyId, mode, control?.replace(/\W+/g, '-')].filter(Boolean).join('.');
      return { subject: { id, ...name, state: outcome.state, mode, control }, size, png };
    });
}

interface Assignment {
  /** A built Storybook. */
  folder: string;
  stories: StoryName[];
  onStory: () => void;
}

/** A component has a page to itself, so its pictures are the same with and without `--only`. */
async function shootComponent(studio: Studio, job: Assignment): Promise<Roll> {
  const roll: Roll = { shots: [], failures: [] };
  const seen = new Set<string>();
  let camera: Camera | undefined;
  for (const name of job.stories) {
    camera ??= await inTime(Camera.open(studio.browser, job.folder, studio.stage));
    try {
      roll.shots.push(...(await inTime(shootStory(camera, name, seen))));
    } catch (error) {
      if (!studio.browser.isConnected()) throw new Error('The browser closed during the review.');
      const text = stripVTControlCharacters(error instanceof Error ? error.message : String(error));
      roll.failures.push({ ...name, error: text.trim().slice(0, ERROR_LENGTH) });
      // Whatever the story left running must not reach the next one.
      await camera.close();
      camera = undefined;
    }
    job.onStory();
  }
  await camera?.close();
  return roll;
}

/** Photographs stories, and returns a roll for each component. */
export async function photograph(studio: Studio, job: Assignment): Promise<Record<string, Roll>> {
  const queue = [...new Set(job.stories.map(({ component }) => component))]
    .map((name) => ({ name, stories: job.stories.filter(({ component }) => component === name) }))
    .toSorted((a, b) => b.stories.length - a.stories.length)
    .values();
  const rolls: Record<string, Roll> = {};
  const work = async (): Promise<void> => {
    for (const { name, stories } of queue) {
      rolls[name] = await shootComponent(studio, { ...job, stories });
    }
  };
  await Promise.all(Array.from({ length: PAGES }, work));
  return rolls;
}
