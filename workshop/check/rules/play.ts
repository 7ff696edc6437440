// The first three are raised as a story is shown, whichever checks were chosen.
import type { RuleSet } from '../model/context.ts';
import { storyExample } from '../model/example.ts';
import type { Rule } from '../model/rule.ts';

export const NOT_DRAWN: Rule = {
  id: 'not-drawn',
  basis: 'test',
  finds: 'The story throws as it loads or renders, or lacks what draws it, in any mode.',
  why: 'A story that throws shows an error page, so nobody sees the state and no check can look at it.',
  fix: 'Open the story in Storybook, and give the component the props or the provider that it needs.',
  example: storyExample(`
  export const Example = {
-   args: {},
+   args: { fruit: ['Fig'] },
    render: ({ fruit }) => <p>{fruit.join(', ')}</p>,
  };
`),
};

export const PLAY_FAILED: Rule = {
  id: 'play-failed',
  basis: 'test',
  finds: 'In the first mode, the play or an `afterEach` throws, or a report fails.',
  why: 'The play is the story’s test. If it fails, the component or the test is wrong, and the other checks see another state than was meant.',
  fix: 'Step through the play in Storybook’s Interactions panel, and correct the component or the assertion.',
  example: storyExample(`
  export const Example = {
    render: () => <button>Save</button>,
    play: async ({ canvas }) => {
-     await expect(canvas.getByRole('button')).toHaveTextContent('Send');
+     await expect(canvas.getByRole('button')).toHaveTextContent('Save');
    },
  };
`),
};

export const PAGE_LOST: Rule = {
  id: 'page-lost',
  basis: 'test',
  finds: 'The page hangs, crashes or goes to another address.',
  why: 'Once the page has hung or left, nothing more can be checked in it.',
  fix: 'Keep the story on its page by mocking the router or the redirect. For a story that is only slow, raise `timeout` in the config.',
  example: storyExample(`
  export const Example = {
    render: ({ onSignOut }) => <button onClick={onSignOut}>Sign out</button>,
-   args: { onSignOut: () => location.assign('/signed-out') },
+   args: { onSignOut: fn() },
    play: ({ canvas }) => userEvent.click(canvas.getByRole('button')),
  };
`),
};

const NO_ASSERTION: Rule = {
  id: 'no-assertion',
  basis: 'test',
  finds: 'Under `strict`, there is no play, or it calls no `expect`.',
  why: 'A play with no assertion passes whatever the component does, so it protects nobody.',
  fix: 'End the play with an `expect` on what a person would see.',
  example: storyExample(`
  export const Example = {
    render: () => <input type="checkbox" aria-label="Gift" />,
    play: async ({ canvas }) => {
      await userEvent.click(canvas.getByRole('checkbox'));
+     await expect(canvas.getByRole('checkbox')).toBeChecked();
    },
  };
`),
};

export const plays: RuleSet = {
  check: 'play',
  rules: [NOT_DRAWN, PLAY_FAILED, PAGE_LOST, NO_ASSERTION],
  runs: 'after-play',
  async run({ session, story, isFirstMode, play, pass, inapplicable, fail, untestable }) {
    const { viewport, hasPlay } = play.facts;
    if ('unknown' in viewport)
      untestable(
        `It asks for the viewport "${viewport.unknown}", which is not defined, so it was shown at the default size.`,
      );
    if (play.status !== 'passed') return inapplicable();
    const mustAssert = session.config.strict && isFirstMode && story.file !== null;
    if (!mustAssert || play.assertions > 0) return pass();
    const message = hasPlay
      ? 'Its play asserts nothing, so it cannot fail. Call `expect` on what is seen.'
      : 'It has no play function. Add one that asserts what is seen.';
    return fail({ rule: NO_ASSERTION, message });
  },
};
