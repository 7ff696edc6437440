import { holds } from '../check.ts';
import { checkArrows, checkHomeAndEnd } from './arrows.ts';
import { checkChoosing, checkOneTabStop, enter, type Composite } from './composite.ts';
import { arrowsOf, type Pattern } from './pattern.ts';

export const tabs: Pattern = {
  rule: 'tabs-keys',
  find: (page) => page.withRole('tablist'),
  async check(audit, widget) {
    const list: Composite = { rule: 'tabs-keys', widget, roles: ['tab'], mustWrap: true };
    const entered = await enter(audit, list);
    if (!holds(entered)) return entered;
    if (holds(await checkArrows(audit, list, arrowsOf(widget, 'horizontal')))) {
      await checkChoosing(audit, list, ['Enter', 'Space']);
      await checkHomeAndEnd(audit, list, true);
    }
    return checkOneTabStop(audit, list);
  },
};
