import { pageExample } from '../../model/example.ts';
import type { Rule } from '../../model/rule.ts';
import { checkArrows } from './arrows.ts';
import { holds } from './attempt.ts';
import { checkChoosing, checkOneTabStop, enter, type Composite } from './composite.ts';
import { arrowsOf, sideways, type Pattern } from './pattern.ts';

const RADIO_KEYS: Rule = {
  id: 'radio-keys',
  basis: 'apg',
  finds: 'The arrow keys do not move and choose.',
  why: 'Tab stops at one radio of a group, so without the arrow keys a keyboard user cannot choose another.',
  fix: 'Use `<input type="radio">` with a shared `name`.',
  example: pageExample(`
  <div role="radiogroup" aria-label="Size">
-   <div role="radio" aria-checked="true" tabindex="0">Small</div>
-   <div role="radio" aria-checked="false" tabindex="-1">Large</div>
+   <label><input type="radio" name="size" checked> Small</label>
+   <label><input type="radio" name="size"> Large</label>
  </div>
`),
};

export const radioGroup: Pattern = {
  rule: RADIO_KEYS,
  // Native radios get their keys from the browser, and in a toolbar the keys are the toolbar's.
  find: (page) =>
    page
      .withRole('radiogroup')
      .filter((group) => page.owner(group)?.role !== 'toolbar' && group.state.readonly !== 'true')
      .filter((group) => page.members(group, ['radio']).some(({ isNative }) => !isNative)),
  async check(audit, widget) {
    const group: Composite = { rule: RADIO_KEYS, widget, roles: ['radio'], mustWrap: true };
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
