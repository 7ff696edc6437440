import type { PageElement } from '../../../page/snapshot.ts';
import type { PageSnapshot } from '../../explorer/page-snapshot.ts';
import { pageExample } from '../../model/example.ts';
import type { Rule } from '../../model/rule.ts';
import { checkArrows, checkHomeAndEnd } from './arrows.ts';
import { holds, type Attempt } from './attempt.ts';
import type { Audit } from './audit.ts';
import { checkOneTabStop, currentMember, enter, type Composite } from './composite.ts';
import { UP_AND_DOWN, sideways, type Pattern } from './pattern.ts';

const TREE_KEYS: Rule = {
  id: 'tree-keys',
  basis: 'apg',
  finds: 'The arrow keys do not move, open or close.',
  why: 'A tree is one tab stop, so without the arrow keys a keyboard user cannot get to its other rows, or open one.',
  fix: 'Move with Up, Down, Home and End. Open with Right, and close with Left.',
  example: pageExample(`
  <div role="tree" aria-label="Files">
    <div role="treeitem" aria-selected="true" tabindex="0">Notes</div>
    <div role="treeitem" aria-selected="false" tabindex="-1">Plans</div>
  </div>
  <script>
    const items = [...document.querySelectorAll('[role=treeitem]')];
    for (const [at, item] of items.entries()) {
+     item.onkeydown = ({ key }) => {
+       if (key === 'ArrowDown' || key === 'ArrowUp') items[1 - at].focus();
+     };
      item.onfocus = () => {
        for (const each of items) each.tabIndex = each === item ? 0 : -1;
        for (const each of items) each.ariaSelected = each === item;
      };
    }
  </script>
`),
};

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
  if (!rows.some(isParent)) return 'inapplicable';
  const skip = (why: string): Attempt =>
    audit.skip(rule, widget, `Opening and closing a row was not tried, as ${why}.`);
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
  return 'passed';
}

export const tree: Pattern = {
  rule: TREE_KEYS,
  find: (page) => page.withRole('tree').filter((each) => !page.comboboxOf(each)),
  async check(audit, widget) {
    const rows: Composite = { rule: TREE_KEYS, widget, roles: ['treeitem'] };
    const entered = await enter(audit, rows);
    if (!holds(entered)) return entered;
    if (holds(await checkArrows(audit, rows, UP_AND_DOWN))) {
      await checkHomeAndEnd(audit, rows, false);
      await checkOpening(audit, rows);
    }
    return checkOneTabStop(audit, rows);
  },
};
