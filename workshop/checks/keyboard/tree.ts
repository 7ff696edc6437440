import type { PageElement } from '../../page/snapshot.ts';
import { HOLDS, holds, type Attempt } from '../check.ts';
import type { Audit } from './audit.ts';
import { checkArrows, checkHomeAndEnd } from './arrows.ts';
import { checkOneTabStop, currentMember, enter, type Composite } from './composite.ts';
import { UP_AND_DOWN, sideways, type Pattern } from './pattern.ts';
import type { PageSnapshot } from './page-snapshot.ts';

const MOST_STEPS = 7;

// A row that is still loading its children cannot be told to open.
const isParent = ({ state, isDisabled }: PageElement): boolean =>
  !!state.expanded && state.busy !== 'true' && !isDisabled;

/** Moves down to a row that has children, then opens and closes it. */
export async function checkOpening(audit: Audit, tree: Composite): Promise<Attempt> {
  const { rule, widget, roles } = tree;
  const rows = audit.page.members(widget, roles);
  const steps =
    rows.findIndex(isParent) -
    rows.findIndex(({ id }) => id === currentMember(audit.page, tree)?.id);
  if (!rows.some(isParent)) return HOLDS;
  const skip = (why: string): Attempt =>
    audit.skip(rule, widget, `Opening and closing a row was not tried, as ${why}.`);
  if (Math.abs(steps) > MOST_STEPS)
    return skip(`the first with children is over ${MOST_STEPS} rows away`);
  for (let step = 0; step < Math.abs(steps); step++)
    await audit.press(steps > 0 ? 'ArrowDown' : 'ArrowUp');
  const row = currentMember(audit.page, tree);
  if (!row || !isParent(row)) return skip('the arrow keys did not lead to one with children');

  const [open, close] = sideways(widget);
  for (const expanded of row.state.expanded === 'true' ? ['false', 'true'] : ['true', 'false']) {
    // A row may turn out to have no children once they are loaded.
    const test = (page: PageSnapshot): boolean =>
      (page.get(row.id)?.state.expanded ?? expanded) === expanded;
    const [key, should] = expanded === 'true' ? [open, 'open it'] : [close, 'close it'];
    const attempt = await audit.expect(rule, row, { key, should, test, mayWait: true });
    if (!holds(attempt)) return attempt;
  }
  return HOLDS;
}

export const tree: Pattern = {
  rule: 'tree-keys',
  find: (page) => page.withRole('tree').filter((each) => !page.comboboxOf(each)),
  async check(audit, widget) {
    const rows: Composite = { rule: 'tree-keys', widget, roles: ['treeitem'] };
    const entered = await enter(audit, rows);
    if (!holds(entered)) return entered;
    if (holds(await checkArrows(audit, rows, UP_AND_DOWN))) {
      await checkHomeAndEnd(audit, rows, false);
      await checkOpening(audit, rows);
    }
    return checkOneTabStop(audit, rows);
  },
};
