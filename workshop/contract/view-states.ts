/** The `data-state` of the component's root when a play ends, and of rows that it then shows. */
export interface EndState<State extends string = string, Row extends string = string> {
  root: State;
  rows: readonly Row[];
}

type EndsIn<State extends string, Row extends string> = <
  const Root extends State,
  const Rows extends readonly Row[],
>(
  root: Root,
  ...rows: Rows
) => { endsIn: EndState<Root, Rows[number]> };

/**
 * Gives a stories file its `endsIn`, whose result is a story's `parameters`.
 *
 * @example
 * const endsIn = viewStates<MenuState, MenuRowState>();
 * export const Open = { parameters: endsIn('open', 'checked'), play } satisfies Story;
 */
export function viewStates<State extends string, Row extends string = never>(): EndsIn<State, Row> {
  return (root, ...rows) => ({ endsIn: { root, rows } });
}

export type StatesShownBy<Stories> = Extract<
  Stories[keyof Stories],
  { parameters: { endsIn: EndState } }
>['parameters']['endsIn'];

/** With `never` for its states, the check below would pass whatever the stories are. */
export type StoriesOf<State> = [State] extends [never] ? 'Name the states, not never' : object;

/** Compiles only if some story of the module ends in each state, and shows each row state. */
export type EveryStateHasAStory<
  Stories extends StoriesOf<State>,
  State extends StatesShownBy<Stories>['root'],
  Row extends StatesShownBy<Stories>['rows'][number] = never,
> = State | Row;

export interface ShownStates {
  roots: string[];
  /** Those inside another element that has a state. */
  rows: string[];
}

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
