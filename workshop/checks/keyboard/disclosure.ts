import { HOLDS } from '../check.ts';
import type { Pattern } from './pattern.ts';

/** The button pattern tests its keys. This tests that a press changes what it says of itself. */
export const disclosure: Pattern = {
  find: (view) =>
    view
      .withRole('button')
      .filter(
        (item) => item.state.expanded && !item.state.haspopup && item.isTabStop && !item.isDisabled,
      ),
  async check(audit, item) {
    if (!(await audit.focus(item))) return audit.skipUnfocused('disclosure-keys', item);
    await audit.activate('Space');
    const hasToggled = await audit.comesTrue(
      (view) => view.get(item.id)?.state.expanded !== item.state.expanded,
    );
    if (hasToggled) return HOLDS;
    if (!audit.had('dom'))
      return audit.skipFixedValue('disclosure-keys', item, 'Space should change aria-expanded');
    const message = `A press changes the page, but aria-expanded stays "${item.state.expanded}". Keep it in step.`;
    return audit.report('disclosure-keys', item, message);
  },
};
