import type { PageElement } from '../../../../page/snapshot.ts';
import type { PageSnapshot } from '../../../explorer/page-snapshot.ts';
import type { Rule } from '../../../model/rule.ts';
import { rovingExample } from '../examples.ts';
import type { Pattern } from '../verdict.ts';
import { checkComposite } from './composite.ts';
import {
  arrowRows,
  arrowsOf,
  currentItem,
  endRows,
  membersOf,
  type Arrows,
  type Line,
} from './line.ts';
import type { Row } from './table.ts';

const MARKUP = `
  <div role="tree" aria-label="Files">
    <div role="treeitem" aria-selected="true" tabindex="0">Notes</div>
    <div role="treeitem" aria-selected="false" tabindex="-1">Plans</div>
  </div>
`;

export const TREE_KEYS: Rule = {
  id: 'tree-keys',
  basis: 'apg',
  finds: 'The arrow keys do not move, open or close.',
  why: 'A tree is one tab stop, so without the arrow keys a keyboard user cannot get to its other rows, or open one.',
  fix: 'Move with Up, Down, Home and End. Right opens a row and then goes to its first child. Left closes it and then goes to its parent.',
  example: rovingExample(MARKUP, ['ArrowDown', 'ArrowUp']),
};

const levelOf = (row?: PageElement): number => Number(row?.state.level);

/** The keys that open a row and close it. They serve the rows of a tree grid too. */
export function openingRows(line: Line, [inward, outward]: Arrows): Row[] {
  const about = (page: PageSnapshot): PageElement | undefined => currentItem(page, line);
  const toward = (expanded: 'true' | 'false'): Row => ({
    keys: [expanded === 'true' ? inward : outward],
    when(page) {
      const row = about(page);
      // A row that is still loading its children cannot be told to open.
      const isParent = !!row?.state.expanded && row.state.busy !== 'true' && !row.isDisabled;
      return isParent && row === page.current && row.state.expanded !== expanded;
    },
    should: expanded === 'true' ? 'open it' : 'close it',
    // A row may turn out to have no children once they are loaded.
    holds: ({ from, page }) =>
      (page.get(about(from.page)?.id)?.state.expanded ?? expanded) === expanded,
    need: 'if-not-taken',
    about,
  });
  return [toward('true'), toward('false')];
}

/** The keys that go from an open row to its first child, and from a child to its parent. */
function levelRows(line: Line, [inward, outward]: Arrows): Row[] {
  const relative = (page: PageSnapshot, which: 'child' | 'parent'): PageElement | undefined => {
    const rows = line.items(page);
    const row = currentItem(page, line);
    if (!row || (row.state.expanded === 'true') !== (which === 'child')) return undefined;
    const at = rows.indexOf(row);
    const found =
      which === 'child'
        ? rows.slice(at + 1, at + 2).find((each) => levelOf(each) > levelOf(row))
        : rows.slice(0, at).findLast((each) => levelOf(each) < levelOf(row));
    return found?.isDisabled ? undefined : found;
  };
  return (['child', 'parent'] as const).map((which) => ({
    keys: [which === 'child' ? inward : outward],
    when: (page) => relative(page, which) !== undefined,
    should:
      which === 'child'
        ? 'move from an open row to its first child'
        : 'move from a row to its parent',
    holds: ({ from, page }) => currentItem(page, line)?.id === relative(from.page, which)?.id,
  }));
}

export const tree: Pattern = {
  fits: (element, page) => element.role === 'tree' && !page.comboboxOf(element),
  check(scope, widget) {
    const line = membersOf(widget, ['treeitem']);
    const { along, across } = arrowsOf(widget, 'vertical');
    const [opening, closing] = openingRows(line, across);
    return checkComposite(scope, TREE_KEYS, line, [
      ...arrowRows(line, along),
      ...endRows(line),
      ...[opening ?? [], levelRows(line, across), closing ?? []].flat(),
    ]);
  },
};
