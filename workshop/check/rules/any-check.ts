// The rules that are about a story's checks, and that any of them can raise.
import { storyExample } from '../model/example.ts';
import type { Rule } from '../model/rule.ts';

export const NOT_CHECKED: Rule = {
  id: 'not-checked',
  basis: 'test',
  finds: 'The story keeps something from being checked. A note.',
  why: 'What was not tried has not passed. Someone has to try it, or make it possible for the checks to.',
  fix: 'Read the reason. It is often a control that the story holds at a fixed value, or a check that the story turns off.',
  example: storyExample(`
  export const Example = {
-   parameters: { a11y: { disable: true } },
    render: () => <p>Figs</p>,
  };
`),
};

export const CHECK_BROKEN: Rule = {
  id: 'check-broken',
  basis: 'test',
  finds: 'The tool could not do its work on a story. No level, waiver or known error excuses this.',
  why: 'A story that was not looked at may hold any fault, so a pass would be a guess.',
  fix: 'Do what the message says, such as to correct a setting or to split a story that is past a limit.',
  example: storyExample(`
  export const Example = {
-   parameters: { a11y: { context: '#gone' } },
+   parameters: { a11y: { context: '#storybook-root' } },
    render: () => <p>Figs</p>,
  };
`),
};

export const BAD_PARAMETERS: Rule = {
  id: 'bad-parameters',
  basis: 'test',
  finds: '`parameters.workshop` is not valid.',
  why: 'A misspelt setting would do nothing, while its author believes that it holds.',
  fix: 'Correct the key or the value that the message names.',
  example: storyExample(`
  export const Example = {
-   parameters: { workshop: { delay: '5 s' } },
+   parameters: { workshop: { delay: 5000 } },
    render: () => <p>Figs</p>,
  };
`),
};

export const NEEDLESS_WAIVER: Rule = {
  id: 'needless-waiver',
  basis: 'test',
  finds: 'A waiver has no error to waive.',
  why: 'A waiver that has outlived its error would hide the next error of that rule.',
  fix: 'Remove the waiver, or correct the rule’s name in it.',
  example: storyExample(`
  export const Example = {
-   parameters: { workshop: { waive: { label: 'The host page labels it.' } } },
    render: () => <input aria-label="Name" />,
  };
`),
};
