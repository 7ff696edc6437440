// What the panel and the dev server say to each other, over Storybook's channel.
import type { RuleHelp } from '../check/model/rule.ts';
import type { ReportedStory } from '../node.ts';

export const ADDON_ID = 'component-workshop';
export const TO_SERVER = `${ADDON_ID}/request`;
/** Its payload is JSON text, since the channel would turn a name that looks like a date into one. */
export const TO_PANEL = `${ADDON_ID}/news`;

export type Scope = 'story' | 'component' | 'all';

export type PanelRequest =
  { type: 'sync' } | { type: 'run'; scope: Scope; storyId: string } | { type: 'stop' };

export type Activity =
  | { state: 'idle' }
  | { state: 'running'; done: number; total: number }
  | { state: 'stopped'; done: number; total: number }
  | { state: 'ended'; total: number; failed: number; seconds: number }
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
