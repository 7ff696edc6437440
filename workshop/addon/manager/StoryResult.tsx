import { useState, type ReactElement } from 'react';
import { useArgs } from 'storybook/internal/manager-api';
import { grouped } from '../../check/report/grouped.ts';
import { RuleHelpContext } from '../../check/report/view/RuleExplanation.tsx';
import { StatusBadge } from '../../check/report/view/StatusBadge.tsx';
import { tallyOf } from '../../check/report/wording.ts';
import { count } from '../../lib/text.ts';
import type { TabStops } from '../../node.ts';
import type { Result } from '../protocol.ts';
import { StoryFindings } from './StoryFindings.tsx';
import { useCanvasMarks } from './use-canvas-marks.ts';

function NumberedTabStops({ selectors }: Pick<TabStops, 'selectors'>): ReactElement | null {
  const missing = useCanvasMarks(selectors, 'numbers');
  if (missing === 0) return null;
  return (
    <p className="notice">
      {count(missing, 'tab stop is', 'tab stops are')} not in the canvas now.
    </p>
  );
}

/** Args cross the channel as copies, and may hold cycles. */
function isSame(a: unknown, b: unknown, seen = new Set<unknown>()): boolean {
  if (typeof a === 'function' && typeof b === 'function') return true;
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime();
  if (!(a instanceof Object && b instanceof Object)) return Object.is(a, b);
  if (seen.has(a)) return true;
  seen.add(a);
  return Object.keys({ ...a, ...b }).every((key) =>
    isSame(Reflect.get(a, key), Reflect.get(b, key), seen),
  );
}

function ChangedControls(): ReactElement | null {
  const [args, , , initialArgs] = useArgs();
  if (isSame(args, initialArgs)) return null;
  return (
    <p className="notice" data-tone="warning">
      You have changed this story’s controls. The checks use its args as they are written, and not
      your changes.
    </p>
  );
}

export function StoryResult({ story, rules, isOutdated }: Result): ReactElement {
  const { status, tabStops, findings } = story;
  const [showsTabStops, setShowsTabStops] = useState(false);
  const untouched =
    status === 'skipped' ? 'No check ran, as for a story with the tag !test.' : 'No findings.';
  return (
    <>
      <div className="row">
        <p>
          {isOutdated ? (
            <span className="badge" data-tone="warning">
              Out of date
            </span>
          ) : (
            <StatusBadge status={status} />
          )}{' '}
          {isOutdated && 'Before the last save: '}
          {tallyOf(grouped(findings)) || untouched}
        </p>
        {tabStops && (
          <label className="option end">
            <input
              type="checkbox"
              checked={showsTabStops}
              onChange={(event) => setShowsTabStops(event.target.checked)}
            />
            Number the tab stops ({tabStops.selectors.length})
          </label>
        )}
      </div>
      <ChangedControls />
      {tabStops && showsTabStops && <NumberedTabStops selectors={tabStops.selectors} />}
      <RuleHelpContext.Provider value={rules}>
        <StoryFindings story={story} />
      </RuleHelpContext.Provider>
    </>
  );
}
