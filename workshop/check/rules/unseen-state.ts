// Each story only says which branches it shows. What none shows is worked out when all have run.
import type { RuleSet } from '../model/context.ts';
import { componentExample } from '../model/example.ts';
import type { Rule } from '../model/rule.ts';

export const UNSEEN_STATE: Rule = {
  id: 'unseen-state',
  basis: 'test',
  level: 'strict',
  finds: 'A component draws something under a condition that no story shows.',
  why: 'A state with no story is in no picture and goes through no check, so its users are the first to see it.',
  fix: 'Add a story that ends in that state. If none can, write `// unseen-state: <reason>` above the branch.',
  example: componentExample(`
  // Price.jsx
  export const Price = ({ error }) => (error ? <p>No price today</p> : <p>€2</p>);

  // Price.stories.jsx
  export const Example = { render: () => <Price /> };
+ export const Failed = { render: () => <Price error /> };
`),
};

export const shownBranches: RuleSet = {
  check: 'state',
  rules: [UNSEEN_STATE],
  runs: 'after-play',
  async run({ session, shows, inapplicable }) {
    const branches = await session.call('shownBranches');
    return branches ? shows(branches) : inapplicable();
  },
};
