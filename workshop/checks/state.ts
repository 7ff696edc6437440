import type { EndState } from '../contract/view-states.ts';
import type { ShownStates } from '../page/states.ts';
import { HOLDS, type Check } from './check.ts';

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

export const checkState: Check = async ({ session, story, play, fails }) => {
  const { endsIn } = play.facts;
  const shown = await session.call('shownStates');
  if (endsIn) {
    const message = stateMismatch(endsIn, shown);
    return [
      message ? await fails({ rule: 'wrong-state', fault: shown.roots.join(), message }) : HOLDS,
    ];
  }
  if (!session.config.strict || story.file === null || shown.roots.length === 0) return [];
  const message = `It declares no state. Add \`parameters: endsIn('${shown.roots[0]}')\`.`;
  return [await fails({ rule: 'no-state', message })];
};
