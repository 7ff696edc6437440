import { HOLDS, type Attempt } from '../check.ts';
import type { Audit } from './audit.ts';
import type { Pattern } from './pattern.ts';

/** The button pattern tests its keys. This tests that a press changes what it says of itself. */
export const disclosure: Pattern = {
  rule: 'disclosure-keys',
  find: (page) =>
    page
      .withRole('button')
      .filter(
        (item) => item.state.expanded && !item.state.haspopup && item.isTabStop && !item.isDisabled,
      ),
  async check(audit, item) {
    if (!(await audit.focus(item))) return audit.skipUnfocused('disclosure-keys', item);
    await audit.press('Space');
    const hasToggled = await audit.eventually(
      (page) => page.get(item.id)?.state.expanded !== item.state.expanded,
    );
    if (hasToggled) return HOLDS;
    // An accordion may keep one section open at all times.
    if (item.state.expanded === 'true' && !audit.hasActed) return HOLDS;
    if (!audit.had('dom'))
      return audit.skipFixedValue('disclosure-keys', item, 'Space should change aria-expanded');
    const message = `A press changes the page, but aria-expanded stays "${item.state.expanded}". Keep it in step.`;
    return audit.report('disclosure-keys', item, message);
  },
};

/** Escape is optional in a section that opens within the page, but must not lose focus. */
export async function checkExpandedSection(audit: Audit): Promise<Attempt> {
  const inside = audit.page.tabStops.find(({ isOfThisState }) => isOfThisState);
  if (inside && !audit.page.focused?.isOfThisState) await audit.focus(inside);
  await audit.pressAndKeepsFocus('Escape');
  return HOLDS;
}
