// Help for the rules about a story as a test.
import { snapshot, story } from './example.ts';

export const STORY_HELP = {
  'not-drawn': {
    why: 'A story that throws shows an error page, so nobody sees the state and no check can look at it.',
    fix: 'Open the story in Storybook, and give the component the props or the provider that it needs.',
    example: story(`
  export const Example = {
-   args: {},
+   args: { fruit: ['Fig'] },
    render: ({ fruit }) => <p>{fruit.join(', ')}</p>,
  };
`),
  },
  'play-failed': {
    why: 'The play is the story’s test. If it fails, the component or the test is wrong, and the other checks see another state than was meant.',
    fix: 'Step through the play in Storybook’s Interactions panel, and correct the component or the assertion.',
    example: story(`
  export const Example = {
    render: () => <button>Save</button>,
    play: async ({ canvas }) => {
-     await expect(canvas.getByRole('button')).toHaveTextContent('Send');
+     await expect(canvas.getByRole('button')).toHaveTextContent('Save');
    },
  };
`),
  },
  'page-lost': {
    why: 'Once the page has hung or left, nothing more can be checked in it.',
    fix: 'Keep the story on its page by mocking the router or the redirect. For a story that is only slow, raise `timeout` in the config.',
    example: story(`
  export const Example = {
    render: ({ onSignOut }) => <button onClick={onSignOut}>Sign out</button>,
-   args: { onSignOut: () => location.assign('/signed-out') },
+   args: { onSignOut: fn() },
    play: ({ canvas }) => userEvent.click(canvas.getByRole('button')),
  };
`),
  },
  'no-assertion': {
    why: 'A play with no assertion passes whatever the component does, so it protects nobody.',
    fix: 'End the play with an `expect` on what a person would see.',
    example: story(`
  export const Example = {
    render: () => <input type="checkbox" aria-label="Gift" />,
    play: async ({ canvas }) => {
      await userEvent.click(canvas.getByRole('checkbox'));
+     await expect(canvas.getByRole('checkbox')).toBeChecked();
    },
  };
`),
  },
  'uncaught-error': {
    why: 'An error that nothing catches leaves work half done, and the user is told nothing.',
    fix: 'Catch it, and show the failure. For a story that throws on purpose, set `parameters.test.dangerouslyIgnoreUnhandledErrors`.',
    example: story(`
  const load = () => Promise.reject(new Error('The server is down.'));

  export const Example = {
    render: function Prices() {
      const [text, setText] = useState('Loading');
-     useEffect(() => void load().then(setText), []);
+     useEffect(() => void load().then(setText, () => setText('It failed')), []);
      return <p>{text}</p>;
    },
  };
`),
  },
  'console-message': {
    why: 'A warning often names a real fault, such as a missing key, and a noisy console hides the next one from developers.',
    fix: 'Correct what the message names.',
    example: story(`
  function Badge({ color }) {
    if (color) console.warn('Badge: color has been replaced by tone.');
    return <p>New</p>;
  }

- export const Example = { render: () => <Badge color="green" /> };
+ export const Example = { render: () => <Badge tone="good" /> };
`),
  },
  'wrong-state': {
    why: 'The story promises one state and shows another, so the promised one has not been seen or checked.',
    fix: 'Make the play reach that state, or correct `endsIn`.',
    example: story(`
  export const Example = {
    parameters: endsIn('failed'),
-   args: { state: 'loading' },
+   args: { state: 'failed' },
    render: ({ state }) => <p data-state={state}>Prices</p>,
  };
`),
  },
  'no-state': {
    why: 'Unless each story says which state it shows, the compiler cannot tell you of a state that has no story.',
    fix: 'Add `parameters: endsIn(…)` with the root’s `data-state`.',
    example: story(`
  export const Example = {
+   parameters: endsIn('loading'),
    render: () => <p data-state="loading">Prices</p>,
  };
`),
  },
  'tree-changed': {
    why: 'The accessibility tree is what a screen reader is given. A lost name or role changes nothing in a picture, and everything for its user.',
    fix: 'If the change is meant, run `check --update-snapshots` and commit the file. Otherwise restore the name, role or state.',
    example: snapshot(`
- exports[\`Example 1\`] = \`"- button "Send""\`;
+ exports[\`Example 1\`] = \`"- button "Save""\`;
`),
  },
  'tree-not-pinned': {
    why: 'With no accessibility snapshot, a change in what a screen reader is given goes unnoticed.',
    fix: 'Run `check --update-snapshots`, read the file and commit it.',
    example: snapshot(`
+ exports[\`Example 1\`] = \`"- button "Save""\`;
`),
  },
  'not-checked': {
    why: 'What was not tried has not passed. Someone has to try it, or make it possible for the checks to.',
    fix: 'Read the reason. It is often a control that the story holds at a fixed value, or a check that the story turns off.',
    example: story(`
  export const Example = {
-   parameters: { a11y: { disable: true } },
    render: () => <p>Figs</p>,
  };
`),
  },
  'bad-parameters': {
    why: 'A misspelt setting would do nothing, while its author believes that it holds.',
    fix: 'Correct the key or the value that the message names.',
    example: story(`
  export const Example = {
-   parameters: { workshop: { delay: '5 s' } },
+   parameters: { workshop: { delay: 5000 } },
    render: () => <p>Figs</p>,
  };
`),
  },
  'needless-waiver': {
    why: 'A waiver that has outlived its error would hide the next error of that rule.',
    fix: 'Remove the waiver, or correct the rule’s name in it.',
    example: story(`
  export const Example = {
-   parameters: { workshop: { waive: { label: 'The host page labels it.' } } },
    render: () => <input aria-label="Name" />,
  };
`),
  },
  'documented-key': {
    why: 'People rely on the keys that a manual lists. A line that is untrue misleads them, and one that cannot fail proves nothing.',
    fix: 'Make the component answer the key, and make the line’s `check` assert what only that press brings about.',
    example: story(`
  const box = ({ canvas }) => canvas.getByRole('checkbox');
  const line = {
-   press: 'Enter',
+   press: 'Space',
    does: 'Checks the box.',
    story: 'Example',
    from: box,
    check: (context) => expect(box(context)).toBeChecked(),
  };

  export const Example = {
    parameters: { keys: [line] },
    render: () => <input type="checkbox" aria-label="Gift" />,
  };
`),
  },
};
