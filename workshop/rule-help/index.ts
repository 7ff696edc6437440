// Help for each rule of ours, which the manual, the report and the panel all show.
import type { RuleId } from '../checks/rules.ts';
import { CONTROL_HELP } from './controls.ts';
import type { RuleHelp } from './example.ts';
import { FOCUS_HELP } from './focus.ts';
import { LAYOUT_HELP } from './layout.ts';
import { POPUP_HELP } from './popups.ts';
import { REACH_HELP } from './reach.ts';
import { STORY_HELP } from './stories.ts';
import { WIDGET_HELP } from './widgets.ts';

export const RULE_HELP: Record<RuleId, RuleHelp> = {
  ...STORY_HELP,
  ...LAYOUT_HELP,
  ...FOCUS_HELP,
  ...REACH_HELP,
  ...CONTROL_HELP,
  ...WIDGET_HELP,
  ...POPUP_HELP,
};

/** Axe's rules have their help on axe's own site. */
export function helpOfRule(id: string): RuleHelp | undefined {
  return Object.entries(RULE_HELP).find(([name]) => name === id)?.[1];
}
