import { useMemo, useReducer, type Dispatch } from 'react';
import type { ListProblem } from '../collection/problem.ts';
import { useControllable, type Timing } from '../core/use-controllable.ts';
import { useLatest } from '../core/use-latest.ts';
import { findMatches } from './model/filter.ts';
import type { List } from './model/items.ts';
import { findProblem } from './model/parent-index.ts';
import { isSameList } from './model/same-list.ts';
import type { TreeRows } from './model/tree-rows.ts';
import { isActivityStillValid } from './state/activity.ts';
import type { Announcement } from './state/announcement.ts';
import { changeAction, type ChangePlan, type ChangeResult } from './state/change-action.ts';
import { permissionsOf, type Permissions } from './state/permissions.ts';
import { initialInteraction, reduce, type Interaction, type TreeEvent } from './state/reducer.ts';
import { areSameIds, isSameSelection, showsIds } from './state/selection.ts';
import { queryOf, shownRows, viewOf, type TreeView } from './state/shown-rows.ts';
import type { MultiLevelListProps, SelectionMode } from './types.ts';

interface CommitOptions {
  timing?: Timing;
  /** Said once the list shows the change, and never if it is refused. */
  announcement?: Announcement;
  /** Called in place of a change that would make the list invalid. */
  onInvalid?(problem: ListProblem): void;
  onSettled?(result: ChangeResult): void;
}

export interface SelectionOptions {
  timing?: Timing;
  /** Called when the wait for the change ends, and again if it shows after that. */
  onSettled?(isAnswered: boolean): void;
}

/**
 * A tree in one render. The functions may be called at any later time. The values go out of date,
 * so a behaviour that outlasts the render reads them through `useLatest`.
 */
export interface TreeState extends Interaction {
  items: List;
  view: TreeView;
  rows: TreeRows;
  /** The filter, folded. Empty when there is none. */
  query: string;
  permissions: Permissions;
  selectionMode: SelectionMode;
  /** Has the ids that are hidden, or unknown, as well. */
  selectedIds: ReadonlySet<string>;
  dispatch: Dispatch<TreeEvent>;
  /** The one way to change the list. */
  commit(plan: ChangePlan, options?: CommitOptions): void;
  /** Calls back once every change of the list so far is shown, or no longer waited for. */
  afterCommits(callback: () => void): void;
  /** The one way to change the selection. `plan` gets it as a `ChangePlan` gets the list. */
  commitSelection(plan: (ids: ReadonlySet<string>) => string[], options?: SelectionOptions): void;
}

function useItems(
  props: MultiLevelListProps,
  dispatch: Dispatch<TreeEvent>,
): Pick<TreeState, 'items' | 'commit' | 'afterCommits'> {
  const list = useControllable(
    props.items,
    props.defaultItems ?? [],
    props.onItemsChange,
    isSameList,
  );
  const onChange = useLatest(props.onChange);

  const commit: TreeState['commit'] = (plan, options = {}) => {
    const action = changeAction(plan, {
      onChange: (change) => onChange.current?.(change),
      onInvalid: options.onInvalid,
      onSettled: (result) => {
        if (options.announcement && result !== 'none') {
          const announcement = result === 'shown' ? options.announcement : undefined;
          dispatch({ type: 'announced', announcement });
        }
        options.onSettled?.(result);
      },
    });
    list.enqueue(action, options.timing);
  };
  return { items: list.value, commit, afterCommits: list.whenSettled };
}

function useSelectedIds(
  props: MultiLevelListProps,
): Pick<TreeState, 'selectionMode' | 'selectedIds' | 'commitSelection'> {
  const { selectionMode = 'none', defaultSelectedIds = [], onSelectedIdsChange } = props;
  const { value, enqueue } = useControllable(
    props.selectedIds,
    defaultSelectedIds,
    // A parent gets the very array, by which a late answer is known. Our own state is not lent out.
    (next) => onSelectedIdsChange?.(props.selectedIds ? (next as string[]) : [...next]),
    isSameSelection,
  );
  const selectedIds = useMemo(
    () => new Set(selectionMode === 'none' ? [] : value),
    [selectionMode, value],
  );
  const asSet = (ids: readonly string[]): ReadonlySet<string> =>
    ids === value ? selectedIds : new Set(ids);

  const commitSelection: TreeState['commitSelection'] = (plan, { timing, onSettled } = {}) =>
    enqueue(
      {
        run: (current) => {
          const before = asSet(current);
          const next = plan(before);
          if (areSameIds(next, before)) return undefined;
          return { next, isShown: (now) => showsIds(before, next, now) };
        },
        redo: (current) => plan(new Set(current)),
        onSettled: (_, isAnswered) => onSettled?.(isAnswered),
      },
      timing,
    );
  return { selectionMode, selectedIds, commitSelection };
}

/** Joins the props to the reducer. It knows nothing of keys, pointers or the DOM. */
export function useTreeState(props: MultiLevelListProps): TreeState {
  const { filter = '' } = props;
  const [interaction, dispatch] = useReducer(reduce, filter, initialInteraction);
  const list = useItems(props, dispatch);
  const selection = useSelectedIds(props);
  const permissions = permissionsOf(props);

  const { items } = list;
  const { activity, openUnderFilter } = interaction;
  const query = queryOf(filter);
  const problem = useMemo(() => findProblem(items), [items]);
  const matches = useMemo(
    () => (query && !problem ? findMatches(items, query) : undefined),
    [items, problem, query],
  );
  const rows = useMemo(
    () => shownRows(problem ? [] : items, matches, openUnderFilter),
    [items, problem, matches, openUnderFilter],
  );

  // React renders again at once, so nothing that the props have made untrue is ever shown.
  if (interaction.filter !== filter) dispatch({ type: 'filter-changed', filter });
  else if (!isActivityStillValid(activity, items, rows, permissions)) {
    dispatch({ type: 'activity-invalidated' });
  }

  const view = viewOf(items, problem, matches);
  return { ...interaction, ...list, ...selection, view, rows, query, permissions, dispatch };
}
