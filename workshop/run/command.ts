// What a command gives the pipeline, which is only what differs between checking and reviewing.
import type { Browser } from '../browser/browser.ts';
import type { Config } from '../contract/config.ts';
import type { Story } from '../contract/story.ts';
import { Session } from '../session/session.ts';
import type { Source } from '../storybook/source.ts';

/** What lasts for a run. */
export interface Run {
  project: string;
  /** Without the modes that the browser cannot show. */
  config: Config;
  browser: Browser;
  signal: AbortSignal;
  /** Removed when the run ends. */
  scratch: string;
  /** The folder that becomes the output. */
  draft: string;
  say(text: string): void;
  /** A built or running Storybook, which is served until the run ends. */
  open(place: string): Promise<Source>;
}

/** Stories that go through one tab together, and so into one shard. */
export interface Task<Result> {
  name: string;
  storyCount: number;
  /** It calls `advance` after each story. */
  visit(session: Session, advance: () => void): Promise<Result>;
}

export interface Job<Result, Setting> {
  /** What is being done to the stories, such as "Checking". */
  label: string;
  /** In the order of the report. */
  tasks: Task<Result>[];
  /** What the report needs to know besides the results. */
  setting: Setting;
  /** Whatever must be the same in every shard, besides the config and the browser. */
  sameInShards: unknown;
  /** Called before the first task. */
  begin?(): Promise<void>;
  /** Called once the output is published. It gives lines for the summary. */
  end?(): Promise<string[]>;
}

export interface ChosenStories {
  /** Every story of the Storybook, and the plain pages. */
  all: Story[];
  taken: Story[];
  /** With `--changed`, the ids of those that no edit reaches. */
  leftOut?: string[];
  /** The fingerprint of their Storybook, which takes time to work out. */
  build(): string;
  branches: Source['branches'];
  /** The files that have been edited since `--changed` or the `baseRef`, and can reach a story. */
  editsReaching?(story: Story): Promise<string[]>;
}

/** A command once its options have been found sound, before anything is built. */
export interface Plan<Result, Setting> {
  /** With some, and no `--storybook`, nothing is built. */
  pages?: Story[];
  /** A Storybook that is built for it is to have the plugin that names source lines. */
  needsSources?: boolean;
  /** The folders and URLs of other Storybooks. One that is not there is refused before all else. */
  otherStorybooks?: string[];
  /** Files that the options name, which are no edits for `--changed`. */
  inputs?: string[];
  /** The git ref that the stories are compared with. */
  baseRef?: string;
  /** Opens what the stories are compared with, while they are built. A name may match its stories. */
  openBase?(run: Run): Promise<Story[]>;
  /** Adds the stories that must be taken with those that `--changed` reaches. */
  widen?(reached: Story[], selected: Story[]): Story[];
  jobFor(run: Run, stories: ChosenStories): Promise<Job<Result, Setting>>;
}

/** All that a run found, or that its shards did together. It is plain data. */
export interface RunRecord<Result, Setting> {
  browser: string;
  setting: Setting;
  results: Result[];
  /** What the reader should know has been left out, or has not. */
  notes: string[];
  /** The addresses that `--offline` refused. */
  refused: string[];
  leftOut?: string[];
  isShard: boolean;
}

export interface Conclusion<Report> {
  /** What the JSON file holds. */
  report: Report;
  /** For a terminal. */
  summary: string;
  /** By name, the text of each of the command's `files`. */
  files: Record<string, string>;
}

export interface Command<Options, Result, Setting, Report> {
  name: string;
  /** What it writes whatever it finds. */
  files: string[];
  /** Stories use Chromatic's `isChromatic()` to hold still for a picture, and to skip their tests. */
  isChromatic: boolean;
  plan(options: Options, project: string, config: Config): Promise<Plan<Result, Setting>>;
  /** `draft` has the pictures that the results name. */
  conclude(record: RunRecord<Result, Setting>, draft: string, seconds: number): Conclusion<Report>;
}
