import { createHash } from 'node:crypto';
import { HOLDS, notChecked, type Check } from './check.ts';
import { readSnapshot } from './snapshot-file.ts';

const UPDATE = 'run check with --update-snapshots (or Vitest with --update), and commit the file.';
const MOST_LINES_QUOTED = 20;

/** Earlier releases stored a long tree by its ends and its length, and cut long lines. */
function abridged(tree: string[]): string {
  const lines = tree.map((line) =>
    line.length > 160 ? `${line.slice(0, 160).toWellFormed()}…` : line,
  );
  if (lines.length <= 60) return lines.join('\n');
  const gap = `# ${lines.length - 20} more lines`;
  return [...lines.slice(0, 16), gap, ...lines.slice(-4)].join('\n');
}

/** The lines between the first and the last that differ. */
function changedLines(stored: string, now: string): string {
  const before = stored.split('\n');
  const after = now.split('\n');
  while (before.length > 0 && before[0] === after[0]) {
    before.shift();
    after.shift();
  }
  while (before.length > 0 && before.at(-1) === after.at(-1)) {
    before.pop();
    after.pop();
  }
  const quoted = (label: string, lines: string[]): string[] => [
    ...lines.slice(0, MOST_LINES_QUOTED).map((line) => `${label} ${line}`),
    ...(lines.length > MOST_LINES_QUOTED
      ? [`and ${lines.length - MOST_LINES_QUOTED} more lines`]
      : []),
  ];
  return [...quoted('was', before), ...quoted('now', after)].join('\n');
}

export const checkSnapshot: Check = async (context) => {
  const { session, story, play, project, updateSnapshots, keepSnapshot, fails } = context;
  const stored = readSnapshot(project, story);
  const isWanted = stored !== undefined || session.config.strict || updateSnapshots === 'all';
  if (story.file === null || !isWanted) return [];
  if (play.status !== 'passed')
    return [notChecked('Its accessibility snapshot was left alone, since its play failed.')];

  const lines = await session.call('ariaTree');
  const tree = lines.join('\n');
  if (updateSnapshots === 'all' || (updateSnapshots === 'new' && stored === undefined)) {
    keepSnapshot(tree);
    return [HOLDS];
  }
  if (stored === undefined) {
    const message = `It has no accessibility snapshot. To store one, ${UPDATE}`;
    return [await fails({ rule: 'tree-not-pinned', message })];
  }
  if (stored === tree) return [HOLDS];
  if (stored === abridged(lines)) {
    const reason = `Its accessibility snapshot leaves part of the tree out, and that part was not compared. To store it whole, ${UPDATE}`;
    return [HOLDS, notChecked(reason, { rule: 'tree-changed' })];
  }
  const changes = changedLines(stored, /^# \d+ more lines$/m.test(stored) ? abridged(lines) : tree);
  return [
    await fails({
      rule: 'tree-changed',
      // Text is what a snapshot is for, so here a new wording is another fault.
      fault: createHash('sha256').update(tree).digest('hex').slice(0, 8),
      message: `Its accessibility tree has changed. If that is meant, ${UPDATE}\n${changes}`,
    }),
  ];
};
