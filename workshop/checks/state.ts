import type { EndState } from '../contract/view-states.ts';
import type { ShownStates } from '../page/states.ts';
import type { Check, CheckContext } from './check.ts';

/** Why what is shown is not what was declared, if it is not. */
export function stateMismatch(
  declared: EndState,
  { roots, rows }: ShownStates,
): string | undefined {
  const isRootMissing = !roots.includes(declared.root);
  const missing = isRootMissing ? declared.root : declared.rows.find((row) => !rows.includes(row));
  if (missing === undefined) return undefined;
  const shown = (isRootMissing ? roots : rows).join(', ') || 'none';
  return (
    `It should end with data-state="${missing}" on screen, but shows: ${shown}. ` +
    'Make the play reach that state, or correct `endsIn`.'
  );
}

export function stateCheck({ session, story, outcome, report }: CheckContext): Check {
  return {
    async once() {
      const [{ endsIn }, shown] = [outcome.facts, await session.call('shownStates')];
      const mismatch = endsIn && stateMismatch(endsIn, shown);
      if (mismatch) await report({ rule: 'wrong-state', message: mismatch });
      if (!endsIn && session.config.strict && story.file !== null && shown.roots.length > 0) {
        const message = `It declares no state. Add \`parameters: endsIn('${shown.roots[0]}')\`.`;
        await report({ rule: 'no-state', message });
      }
    },
  };
}
