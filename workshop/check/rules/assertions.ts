// Plays that cannot fail.
import { diffArrays } from 'diff';
import { PageLost } from '../../browser/browser.ts';
import { PLAY_INPUT, type PlayInput, type PlayTrace } from '../../contract/play-input.ts';
import { withoutQueries } from '../../lib/text.ts';
import type { CheckContext, RuleSet } from '../model/context.ts';
import { storyExample } from '../model/example.ts';
import type { Rule } from '../model/rule.ts';

const EMPTY_EXPECT: Rule = {
  id: 'empty-expect',
  basis: 'test',
  finds: 'The play has an `expect` on which no matcher ran.',
  why: 'An `expect` checks nothing until a matcher is called on it, so it passes for any value, `false` and `null` too.',
  fix: 'Call a matcher on it, such as `.toBeVisible()`, with its brackets.',
  example: storyExample(`
  export const Example = {
    render: () => <p>Figs</p>,
    play: async ({ canvas }) => {
-     await expect(canvas.queryByText('Figs'));
+     await expect(canvas.queryByText('Figs')).toBeVisible();
    },
  };
`),
};

const WEAK_PLAY: Rule = {
  id: 'weak-play',
  basis: 'test',
  level: 'strict',
  finds: 'The play’s input changes something, and the play still passes without that input.',
  why: 'Its assertions hold whether or not the component answers, so the behaviour that it acts out could break unnoticed.',
  fix: 'Assert what the input changed, which the message lists. In a play that opens something and closes it, assert that it opened.',
  example: storyExample(`
  export const Example = {
    render: () => <input type="checkbox" aria-label="Gift" />,
    play: async ({ canvas }) => {
      await userEvent.click(canvas.getByRole('checkbox'));
-     await expect(canvas.getByRole('checkbox')).toBeVisible();
+     await expect(canvas.getByRole('checkbox')).toBeChecked();
    },
  };
`),
};

const MOST_CHANGES = 5;
const LONGEST_CHANGE = 120;

/** The lines that `tree` has gained or, if it has only lost some, those. */
function treeChanges(from: string[], tree: string[], when: 'now' | 'for a time'): string[] {
  const plain = (lines: string[]): string[] => lines.map((line) => line.replace(/^ *- |:$/g, ''));
  const parts = diffArrays(plain(from), plain(tree));
  const added = parts.filter((part) => part.added).flatMap(({ value }) => value);
  const removed = parts.filter((part) => part.removed).flatMap(({ value }) => value);
  return added.length > 0
    ? added.map((line) => `${when} it shows ${line}`)
    : removed.map((line) => `${when} it lacks ${line}`);
}

/** What the real input did that did not happen without it, also if the play then undid it. */
function changesBy(real: PlayTrace, swallowed: PlayTrace): string[] {
  const [beforeInput = real.lastTree, ...between] = real.treesAtInputs;
  const lasting = treeChanges(swallowed.lastTree, real.lastTree, 'now');
  const passing = between
    .filter((tree) => tree.join() !== beforeInput.join())
    .map((tree) => treeChanges(swallowed.lastTree, tree, 'for a time'))
    .reduce((most, each) => (each.length > most.length ? each : most), []);
  const effects = real.effects.filter((effect) => !swallowed.effects.includes(effect));
  return [...new Set([...effects, ...(lasting.length > 0 ? lasting : passing)])];
}

/** Plays the story in a fresh page. Null if the play does not pass there. */
async function replay(context: CheckContext, input: PlayInput): Promise<PlayTrace | null> {
  const { session, story, mode } = context;
  try {
    const url = `${story.url}&${PLAY_INPUT}=${input}`;
    const { status } = await session.open({ ...story, url }, mode);
    return status === 'passed' ? await session.call('playTrace') : null;
  } catch (error) {
    // A play may wait for ever for what its input would have done.
    if (!(error instanceof PageLost)) throw error;
    await session.recover();
    return null;
  }
}

export const emptyExpects: RuleSet = {
  check: 'assertions',
  rules: [EMPTY_EXPECT],
  runs: 'after-play',
  async run({ session, story, play, pass, inapplicable, fail }) {
    const expects = play.status === 'passed' ? await session.call('expectsOfPlay') : [];
    if (expects.length === 0) return inapplicable();
    if (expects.every(({ hasMatcher }) => hasMatcher)) return pass();
    for (const [at, { hasMatcher, source }] of expects.entries()) {
      if (hasMatcher) continue;
      const which = expects.length > 1 ? ` number ${at + 1} of ${expects.length}` : '';
      const message = `No matcher ran on its play's \`expect\`${which}, so that checks nothing. Call one, such as \`.toBeVisible()\`.`;
      await fail({ rule: EMPTY_EXPECT, fault: `${story.id} ${at + 1}`, source, message });
    }
  },
};

/** It leaves another page open, so it comes last in its mode. */
export const weakPlays: RuleSet = {
  check: 'assertions',
  rules: [WEAK_PLAY],
  runs: 'after-input',
  async run(context) {
    const { session, story, play, pass, inapplicable, fail, untestable } = context;
    const hasActed = play.status === 'passed' && (await session.call('hasPlayActed'));
    const expects = hasActed ? await session.call('expectsOfPlay') : [];
    if (!expects.some(({ hasMatcher }) => hasMatcher)) return inapplicable();
    // The assertion that it lacks belongs beside its last one.
    const source = expects.findLast((each) => each.source)?.source;
    const swallowed = await replay(context, 'swallowed');
    if (!swallowed) return pass();
    const real = await replay(context, 'traced');
    if (!real)
      return untestable(
        'Its play passed without its input, and then failed with it, so it cannot be repeated.',
        { rule: WEAK_PLAY },
      );

    const changes = changesBy(real, swallowed);
    // It shows that its input does nothing, as with a disabled control.
    if (changes.length === 0) return pass();
    const lines = changes
      .slice(0, MOST_CHANGES)
      .map((change) => `\n  ${withoutQueries(change).slice(0, LONGEST_CHANGE).toWellFormed()}`);
    const message = `Its play still passes when its input never reaches the component. Assert what that input changes:${lines.join('')}`;
    // Each play needs a fix of its own.
    return fail({ rule: WEAK_PLAY, fault: story.id, source, message });
  },
};
