import { resolve } from 'node:path';
import { exportNameOf, isExportedAs } from '../storybook/stories.ts';
import type { Check, CheckContext } from './check.ts';
import { pinFileOf, readPins, writePins } from './pinned-trees.ts';

const MOST_LINES = 60;
const LINES_KEPT = { head: 16, tail: 4 };
const MOST_COLUMNS = 160;
const UPDATE = 'run check with --update-snapshots (or Vitest with --update), and commit the file.';

/** A tree too long to read in a diff is pinned by its ends and its length. */
function abridged(tree: string[]): string {
  const lines = tree.map((line) =>
    line.length > MOST_COLUMNS ? `${line.slice(0, MOST_COLUMNS).toWellFormed()}…` : line,
  );
  if (lines.length <= MOST_LINES) return lines.join('\n');
  const { head, tail } = LINES_KEPT;
  const gap = `# ${lines.length - head - tail} more lines`;
  return [...lines.slice(0, head), gap, ...lines.slice(-tail)].join('\n');
}

/** The lines between the first and the last that differ. */
function changedLines(pinned: string, now: string): string {
  const [before, after] = [pinned.split('\n'), now.split('\n')];
  while (before.length > 0 && before[0] === after[0])
    [before, after].forEach((each) => each.shift());
  while (before.length > 0 && before.at(-1) === after.at(-1))
    [before, after].forEach((each) => each.pop());
  return [...before.map((line) => `was ${line}`), ...after.map((line) => `now ${line}`)].join('\n');
}

export function snapshotCheck(context: CheckContext): Check {
  const { session, story, siblings, outcome, project, pinning, report } = context;
  return {
    async once() {
      if (story.file === null) return;
      const file = pinFileOf(resolve(project, story.file));
      const nameIn = (pins: Map<string, string>): string =>
        [...pins.keys()].find((name) => isExportedAs(story, name)) ?? exportNameOf(story);
      const earlier = readPins(file);
      const pinned = earlier.get(nameIn(earlier));
      if (pinned === undefined && !session.config.strict && pinning !== 'all') return;

      const tree = abridged(await session.call('ariaTree'));
      const mayWrite = pinning === 'all' || (pinning === 'new' && pinned === undefined);
      if (mayWrite && outcome.status === 'passed') {
        // Read again, as another story of the file may have been pinned meanwhile.
        const pins = readPins(file);
        const kept = [...pins].filter(([name]) =>
          siblings.some((each) => isExportedAs(each, name)),
        );
        const isUpToDate = tree === pinned && kept.length === pins.size;
        if (!isUpToDate) writePins(file, new Map(kept).set(nameIn(pins), tree));
      } else if (pinned === undefined) {
        const message = `Its accessibility tree is not pinned. To pin it, ${UPDATE}`;
        await report({ rule: 'tree-not-pinned', message });
      } else if (tree !== pinned) {
        const message = `Its accessibility tree has changed. If that is meant, ${UPDATE}`;
        await report({
          rule: 'tree-changed',
          message: `${message}\n${changedLines(pinned, tree)}`,
        });
      }
    },
  };
}
