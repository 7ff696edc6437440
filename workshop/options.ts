// The options of `check()` and `review()`. Most are the command's flags, in camel case.
import type { BrowserName } from './browser/choices.ts';
import type { CheckId } from './checks/rules.ts';
import type { ReportedStory } from './report/check/model.ts';
import type { PhotographedStory } from './review/summary.ts';

/** A browser from `openBrowser()`, which stays open between calls. */
export interface OpenBrowser {
  readonly name: BrowserName;
  /** False once it has been closed, or has crashed. */
  isOpen(): boolean;
  close(): Promise<void>;
}

export interface Progress {
  /** What is being done to the stories, such as "Checking". */
  label: string;
  done: number;
  total: number;
}

interface SharedOptions {
  /** The project's folder, which the other paths start from. By default the current one. */
  cwd?: string;
  /** The folder of a built Storybook, or the URL of any. By default the project's own is built. */
  storybook?: string;
  configDir?: string;
  /** Components, the starts of titles, or story ids. */
  only?: string | string[];
  includeTag?: string | string[];
  excludeTag?: string | string[];
  /** A git ref. Takes only the stories that the edits since the merge base with it can reach. */
  changed?: string;
  /** The folder to write the report to. Without it, none is written. */
  out?: string;
  /** Refuses every request to another host. */
  offline?: boolean;
  browser?: BrowserName | OpenBrowser;
  /** One part of the stories, such as `'1/3'`. */
  shard?: string;
  /** How many stories are open at once. By default one more than there are cores, and 8 at most. */
  tabs?: number;
  /** Stops the run, which then rejects with the signal's reason and writes nothing. */
  signal?: AbortSignal;
  /** Gets each text that the command would print, the last of which is its summary. */
  onMessage?: (text: string) => void;
  /** Called before the first story, and after each. */
  onProgress?: (progress: Progress) => void;
}

export interface CheckOptions extends SharedOptions {
  checks?: CheckId[];
  /** Files or URLs of plain pages, each checked as if it were a story. */
  pages?: string[];
  /** Records today's errors in workshop-known.json. */
  acceptKnown?: boolean;
  /** Writes every accessibility snapshot, or with `'new'` only those that are missing. */
  updateSnapshots?: boolean | 'new';
  /** Shows the browser, one story at a time. */
  headed?: boolean;
  /** Gives each picture as a data URL, in place of a file in `out`. */
  inlinePictures?: boolean;
  /** Gets each story's result as soon as it has one. */
  onStory?: (story: ReportedStory) => void;
}

export interface ReviewOptions extends SharedOptions {
  /** A git ref to build and compare with. */
  base?: string;
  baseStorybook?: string;
  failOnChange?: boolean;
  verdicts?: string;
  /** Gets each story's pictures as soon as they are taken. */
  onStory?: (story: PhotographedStory) => void;
}
