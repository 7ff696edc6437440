import { stateMismatch } from '../../contract/view-states.ts';
import type { RuleSet } from '../model/context.ts';
import { storyExample } from '../model/example.ts';
import type { Rule } from '../model/rule.ts';

const WRONG_STATE: Rule = {
  id: 'wrong-state',
  basis: 'test',
  finds: 'The story does not end in the state that it declares.',
  why: 'The story promises one state and shows another, so the promised one has not been seen or checked.',
  fix: 'Make the play reach that state, or correct `endsIn`.',
  example: storyExample(`
  export const Example = {
    parameters: endsIn('failed'),
-   args: { state: 'loading' },
+   args: { state: 'failed' },
    render: ({ state }) => <p data-state={state}>Prices</p>,
  };
`),
};

const NO_STATE: Rule = {
  id: 'no-state',
  basis: 'test',
  finds: 'Under `strict`, it shows a `data-state` of the project’s own, and declares none.',
  why: 'Unless each story says which state it shows, the compiler cannot tell you of a state that has no story.',
  fix: 'Add `parameters: endsIn(…)` with the root’s `data-state`.',
  example: storyExample(`
  export const Example = {
+   parameters: endsIn('loading'),
    render: () => <p data-state="loading">Prices</p>,
  };
`),
};

export const endStates: RuleSet = {
  check: 'state',
  rules: [WRONG_STATE, NO_STATE],
  runs: 'after-play',
  async run({ session, story, isFirstMode, play, pass, inapplicable, fail }) {
    if (!isFirstMode) return inapplicable();
    const { endsIn } = play.facts;
    if (endsIn) {
      const shown = await session.call('shownStates');
      const message = stateMismatch(endsIn, shown);
      return message ? fail({ rule: WRONG_STATE, fault: shown.roots.join(), message }) : pass();
    }
    const mustDeclare = session.config.strict && story.file !== null;
    const state = mustDeclare ? await session.call('ownState') : null;
    if (state === null) return inapplicable();
    const message = `It declares no state. Add \`parameters: endsIn('${state}')\`.`;
    return fail({ rule: NO_STATE, message });
  },
};
