// What the panel and the dev server say to each other, over Storybook's channel.
import type { RuleHelp } from '../check/model/rule.ts';
import type { ReportedStory } from '../node.ts';

export const ADDON_ID = 'component-workshop';
export const TO_SERVER = `${ADDON_ID}/request`;
/** Its payload is JSON text, since the channel would turn a name that looks like a date into one. */
export const TO_PANEL = `${ADDON_ID}/news`;

export type Scope = 'story' | 'component' | 'all';

export type PanelRequest =
  | { type: 'sync' }
  /** Takes the place of any run that is under way. */
  | { type: 'run'; scope: Scope; storyId: string }
  /** For Check on save. It waits its turn, since another tab may have asked for its own story. */
  | { type: 'refresh'; storyId: string }
  | { type: 'stop' };

export interface Progress {
  /** The name of the run's story or component. A run of all stories has none. */
  subject?: string;
  done: number;
  total: number;
}

export type Activity =
  | { state: 'idle' }
  | ({ state: 'running' | 'stopped' } & Progress)
  | ({ state: 'ended'; failed: number; seconds: number } & Progress)
  | { state: 'broken'; message: string };

export interface Result {
  story: ReportedStory;
  /** The help for the rules that its findings name. */
  rules: Record<string, RuleHelp>;
  /** A file that the story depends on has been saved since. */
  isOutdated: boolean;
}

export type News =
  | { type: 'all'; results: Result[]; activity: Activity }
  | { type: 'result'; result: Result }
  | { type: 'activity'; activity: Activity }
  | { type: 'saved'; outdated: string[] };
