import { holds } from '../check.ts';
import { checkArrows, checkChoosing, checkOneTabStop, enter, type Composite } from './composite.ts';
import { arrowsOf, type Pattern } from './pattern.ts';

export const radioGroup: Pattern = {
  // Native radios get their keys from the browser, and in a toolbar the keys are the toolbar's.
  find: (view) =>
    view
      .withRole('radiogroup')
      .filter((group) => view.owner(group)?.role !== 'toolbar' && group.state.readonly !== 'true')
      .filter((group) => view.members(group, ['radio']).some(({ isNative }) => !isNative)),
  async check(audit, widget) {
    const group: Composite = { rule: 'radio-keys', widget, roles: ['radio'] };
    const entered = await enter(audit, group);
    if (!holds(entered)) return entered;
    if (holds(await checkArrows(audit, group, arrowsOf(widget, 'vertical')))) {
      await checkChoosing(audit, group, ['Space']);
    }
    return checkOneTabStop(audit, group);
  },
};
