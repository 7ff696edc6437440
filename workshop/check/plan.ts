// Which checks run in which mode.
import {
  DEFAULT_CONFIG,
  NARROW_WIDTH,
  isForcedColors,
  isNarrow,
  type Config,
  type Mode,
} from '../contract/config.ts';
import type { CheckId } from './model/finding.ts';

export interface PlannedMode {
  mode: Mode;
  checks: CheckId[];
}

const IN_FIRST_MODE_ONLY: CheckId[] = ['snapshot', 'assertions'];

/** Layout and keys at 320 px, and focus rings in forced colours are checked whatever the config's modes are. */
function extraModes(modes: Config['modes']): PlannedMode[] {
  const [first] = modes;
  const narrow = { ...first, name: 'narrow', viewport: { width: NARROW_WIDTH } };
  const forced = { ...first, ...DEFAULT_CONFIG.modes.find(isForcedColors) };
  const extra: PlannedMode[] = [];
  if (!modes.some(isNarrow)) extra.push({ mode: narrow, checks: ['layout', 'keyboard'] });
  if (!modes.some(isForcedColors)) extra.push({ mode: forced, checks: ['focus'] });
  return extra;
}

export function planOf(modes: Config['modes'], chosen: readonly CheckId[]): PlannedMode[] {
  const [first, ...others] = modes;
  const inEachMode = chosen.filter((check) => !IN_FIRST_MODE_ONLY.includes(check));
  const later = [...others.map((mode) => ({ mode, checks: inEachMode })), ...extraModes(modes)]
    .map(({ mode, checks }) => ({ mode, checks: checks.filter((check) => chosen.includes(check)) }))
    .filter(({ checks }) => checks.length > 0);
  return [{ mode: first, checks: [...chosen] }, ...later];
}
