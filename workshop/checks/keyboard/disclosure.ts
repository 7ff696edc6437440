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
    if (!(await audit.focus(item))) return;
    await audit.activate('Space');
    const hasToggled = await audit.comesTrue(
      (view) => view.get(item.id)?.state.expanded !== item.state.expanded,
    );
    const hasChangedPage = audit.reaction.effects.some((each) => !each.startsWith('!'));
    if (hasToggled || !hasChangedPage) return;
    const message = `A press changes the page, but aria-expanded stays "${item.state.expanded}". Keep it in step.`;
    await audit.report('disclosure-keys', item, message);
  },
};
