import { diffArrays } from 'diff';
import { hashOf } from '../../lib/hash.ts';
import { listed } from '../../lib/text.ts';
import type { RuleSet } from '../model/context.ts';
import { snapshotExample } from '../model/example.ts';
import type { Rule } from '../model/rule.ts';
import { readSnapshot } from '../records/snapshot-file.ts';

const TREE_CHANGED: Rule = {
  id: 'tree-changed',
  basis: 'test',
  finds: 'The accessibility tree differs from its snapshot.',
  why: 'The accessibility tree is what a screen reader is given. A lost name or role changes nothing in a picture, and everything for its user.',
  fix: 'If the change is meant, run `check --update-snapshots` and commit the file. Otherwise restore the name, role or state.',
  example: snapshotExample(`
- exports[\`Example 1\`] = \`"- button "Send""\`;
+ exports[\`Example 1\`] = \`"- button "Save""\`;
`),
};

const TREE_NOT_PINNED: Rule = {
  id: 'tree-not-pinned',
  basis: 'test',
  finds: 'Under `strict`, there is no accessibility snapshot.',
  why: 'With no accessibility snapshot, a change in what a screen reader is given goes unnoticed.',
  fix: 'Run `check --update-snapshots`, read the file and commit it.',
  example: snapshotExample(`
+ exports[\`Example 1\`] = \`"- button "Save""\`;
`),
};

const UPDATE = 'run check with --update-snapshots (or Vitest with --update), and commit the file.';

/** Earlier releases stored a long tree by its ends and its length, and cut long lines. */
function abridged(tree: string[]): string {
  const lines = tree.map((line) =>
    line.length > 160 ? `${line.slice(0, 160).toWellFormed()}…` : line,
  );
  if (lines.length <= 60) return lines.join('\n');
  const gap = `# ${lines.length - 20} more lines`;
  return [...lines.slice(0, 16), gap, ...lines.slice(-4)].join('\n');
}

function changedLines(stored: string, now: string): string {
  const lines = diffArrays(stored.split('\n'), now.split('\n'))
    .filter(({ added, removed }) => added || removed)
    .flatMap(({ added, value }) => value.map((line) => `${added ? 'now' : 'was'} ${line}`));
  return listed(lines);
}

export const snapshots: RuleSet = {
  check: 'snapshot',
  rules: [TREE_CHANGED, TREE_NOT_PINNED],
  runs: 'after-play',
  async run(context) {
    const {
      session,
      story,
      siblings,
      play,
      project,
      updateSnapshots,
      keepSnapshot,
      pass,
      fail,
      untestable,
    } = context;
    const stored = readSnapshot(project, story, siblings);
    const isWanted = stored !== undefined || session.config.strict || updateSnapshots === true;
    if (story.file === null || !isWanted) return context.inapplicable();
    if (play.status !== 'passed')
      return untestable('Its accessibility snapshot was left alone, since its play failed.');

    const lines = await session.call('ariaTree');
    const tree = lines.join('\n');
    if (updateSnapshots === true || (updateSnapshots === 'new' && stored === undefined)) {
      keepSnapshot(tree);
      return pass();
    }
    if (stored === undefined)
      return fail({
        rule: TREE_NOT_PINNED,
        message: `It has no accessibility snapshot. To store one, ${UPDATE}`,
      });
    if (stored === tree) return pass();
    if (stored === abridged(lines)) {
      const reason = `Its accessibility snapshot leaves part of the tree out, and that part was not compared. To store it whole, ${UPDATE}`;
      untestable(reason, { rule: TREE_CHANGED });
      return pass();
    }
    const changes = changedLines(
      stored,
      /^# \d+ more lines$/m.test(stored) ? abridged(lines) : tree,
    );
    return fail({
      rule: TREE_CHANGED,
      // Text is what a snapshot is for, so here a new wording is another fault.
      fault: hashOf(tree).slice(0, 8),
      message: `Its accessibility tree has changed. If that is meant, ${UPDATE}\n${changes}`,
    });
  },
};
