import type { Pattern } from './pattern.ts';
import type { View } from './view.ts';

/** Switches too. */
export const checkbox: Pattern = {
  find: (view) =>
    view
      .withRole('checkbox', 'switch')
      .filter((item) => item.isTabStop && !item.isDisabled && item.state.readonly !== 'true'),
  async check(audit, item) {
    const hasToggled = (view: View): boolean =>
      view.get(item.id)?.state.checked !== item.state.checked;
    if (!(await audit.focus(item))) return;
    await audit.activate('Space');
    if (await audit.comesTrue((view) => hasToggled(view) || audit.reaction.effects.length > 0))
      return;
    // If a click does not toggle it either, the story has given it a fixed value.
    if (!(await audit.click(item, false))) return;
    if (!(await audit.comesTrue((view) => hasToggled(view) || audit.reaction.effects.length > 0)))
      return;
    const message =
      'A click toggles it, but Space does not. Use a native checkbox, or handle that key.';
    await audit.report('checkbox-keys', item, message);
  },
};
