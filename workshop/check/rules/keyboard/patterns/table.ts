// A pattern of the Authoring Practices is a table: a key, where it is pressed, and what must follow.
import { MOST_PRESSES } from '../../../../contract/limits.ts';
import { COMPOSITES } from '../../../../contract/roles.ts';
import type { PageElement } from '../../../../page/snapshot.ts';
import type { Explorer } from '../../../explorer/explorer.ts';
import type { PageSnapshot } from '../../../explorer/page-snapshot.ts';
import {
  had,
  hasActed,
  hasMoved,
  isStep,
  keyOf,
  type Position,
  type Step,
} from '../../../explorer/step.ts';
import type { Rule } from '../../../model/rule.ts';
import {
  fault,
  fixedValue,
  PASSED,
  unmet,
  sampled,
  type Fault,
  type Scope,
  type Verdict,
  type Verdicts,
} from '../verdict.ts';

export interface Row {
  /** Any one of them will do. */
  keys: [string, ...string[]];
  when(page: PageSnapshot): boolean;
  /** Ends the sentence "The key should…". */
  should: string | ((page: PageSnapshot) => string);
  holds(step: Step): boolean;
  /** The key is pressed again for as long as its condition is met. */
  repeats?: true;
  /**
   * Unless this says otherwise, it is required. What a click cannot do either may be held fixed, and a
   * key that the page takes may be waiting for data.
   */
  need?: 'optional' | 'if-a-click-does' | 'if-not-taken';
  /** The part that is at fault, if not the whole widget. */
  about?(page: PageSnapshot): PageElement | undefined;
}

export interface Table {
  rule: Rule;
  widget: PageElement;
  rows: Row[];
}

/** A key with no duty of its own, which is pressed for the laws to judge. */
export const probe = (key: string, when: Row['when']): Row => ({
  keys: [key],
  when,
  should: 'break no law',
  holds: () => true,
});

/** The browser scrolls to what has DOM focus, and leaves an active descendant to the page. */
function inView({ rule, widget }: Table, step: Step): Verdict {
  const { current, focused } = step.page;
  if (current === focused || !hasMoved(step) || !step.focus?.isOutOfView) return PASSED;
  const key = keyOf(step);
  const message = `${key} moves to an item that is scrolled out of view. Call scrollIntoView on what aria-activedescendant names.`;
  return fault(rule, widget, step, message, { key });
}

async function judge(
  explorer: Explorer,
  table: Table,
  row: Row,
  at: Position,
): Promise<[Step, Verdict]> {
  const { rule, widget } = table;
  const first = await explorer.press(at, row.keys[0]);
  const steps: Step[] = [];
  for (const key of row.keys) {
    const step = await explorer.press(at, key);
    if (row.holds(step)) return [step, inView(table, step)];
    steps.push(step);
  }
  const element = row.about?.(first.page) ?? row.about?.(at.page) ?? widget;
  const should = typeof row.should === 'string' ? row.should : row.should(at.page);
  const found = unmet(rule, element, first, should, row.need !== 'optional');
  if (row.need === 'if-not-taken' && first.isHandled) {
    const message = `It takes ${row.keys[0]}, which should ${should}. That did not happen, so it may be waiting for data, or be held at a fixed value.`;
    return [first, { ...found, result: 'doubtful', message }];
  }
  if (row.need !== 'if-a-click-does') return [first, found];

  const expected = `${row.keys.join(' or ')} should ${should}`;
  const click = steps.some(hasActed) ? null : await explorer.click(at, element);
  if (!click || !(row.holds(click) || had(click, 'spy')))
    return [first, fixedValue(rule, element, expected)];
  const message = `${expected}, as a click does. Handle that key.`;
  return [first, { ...found, message, evidence: [click, ...steps.slice(1)] }];
}

/** The same fault by the fewest keys, if it shows at the first place that fits the row too. */
async function byFewestKeys(
  explorer: Explorer,
  table: Table,
  row: Row,
  visited: Position[],
  found: Fault,
): Promise<Fault> {
  const first = visited.find(({ page }) => row.when(page));
  const [, verdict] = first ? await judge(explorer, table, row, first) : [];
  return verdict && 'at' in verdict && verdict.result === found.result ? verdict : found;
}

/** A run takes the longest way back. The rest take the shortest, unless that would mean another play. */
function startOf(row: Row, visited: Position[]): Position | undefined {
  const fitting = visited.filter(({ page }) => row.when(page));
  const hasChanged = visited.slice(1).some((each) => isStep(each) && had(each, 'dom'));
  const goesOn = row.repeats || (hasChanged && fitting.at(-1) === visited.at(-1));
  return goesOn ? fitting.at(-1) : fitting[0];
}

/** Tries each row where some key has led. Gives those places, or null if an arrow key has failed. */
export async function* pressRows(
  { explorer }: Scope,
  table: Table,
  entry: Position,
): Verdicts<Position[] | null> {
  const visited = [entry];
  const tried = new Set<Row>();
  // A later row may lead to where an earlier one can be tried.
  for (const row of [...table.rows, ...table.rows]) {
    let at = tried.has(row) ? undefined : startOf(row, visited);
    for (let presses = 1; at; presses++) {
      tried.add(row);
      const [step, verdict]: [Step, Verdict] = await judge(explorer, table, row, at);
      yield 'at' in verdict ? await byFewestKeys(explorer, table, row, visited, verdict) : verdict;
      // The rows that follow get to their places by the arrow keys.
      if ('at' in verdict && row.keys[0].startsWith('Arrow')) return null;
      if (verdict === PASSED) visited.push(step);
      const goesOn: boolean =
        !!row.repeats && row.when(step.page) && step.signature !== at.signature;
      at = goesOn && presses < MOST_PRESSES ? step : undefined;
      if (!goesOn || at || !COMPOSITES.includes(table.widget.role)) continue;
      const reason = `${row.keys[0]} was pressed ${presses} times, and not to the end of its items.`;
      yield sampled(reason, table.rule, table.widget);
    }
  }
  return visited;
}
