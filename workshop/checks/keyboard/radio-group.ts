import { holds } from '../check.ts';
import { checkArrows } from './arrows.ts';
import { checkChoosing, checkOneTabStop, enter, type Composite } from './composite.ts';
import { arrowsOf, sideways, type Pattern } from './pattern.ts';

export const radioGroup: Pattern = {
  rule: 'radio-keys',
  // Native radios get their keys from the browser, and in a toolbar the keys are the toolbar's.
  find: (page) =>
    page
      .withRole('radiogroup')
      .filter((group) => page.owner(group)?.role !== 'toolbar' && group.state.readonly !== 'true')
      .filter((group) => page.members(group, ['radio']).some(({ isNative }) => !isNative)),
  async check(audit, widget) {
    const group: Composite = { rule: 'radio-keys', widget, roles: ['radio'], mustWrap: true };
    const entered = await enter(audit, group);
    if (!holds(entered)) return entered;
    let moved = await checkArrows(audit, group, arrowsOf(widget, 'vertical'));
    // Both pairs of arrows move, unless the group says which way it lies.
    if (holds(moved) && !widget.state.orientation)
      moved = await checkArrows(audit, group, sideways(widget));
    if (holds(moved)) await checkChoosing(audit, group, ['Space']);
    return checkOneTabStop(audit, group);
  },
};
