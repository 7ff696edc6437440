import type { ListProblem } from '../../collection/problem.ts';
import { assertNever } from '../../core/assert-never.ts';
import type { Drop } from '../model/drop.ts';
import { idsOf, type Item, type PopulatedList } from '../model/items.ts';
import { BROWSING, refusedNameOf } from './activity.ts';
import type { Activity, MenuOpen, Moving, NameEdit, RefusedName } from './activity.ts';
import type { Announcement } from './announcement.ts';
import { withClosed, withFailed, withRequested, type Loads } from './loads.ts';
import type { SelectionRange } from './selection.ts';
import { queryOf } from './shown-rows.ts';

/** Something to do to a row once the list shows the changes made so far. */
export interface FocusRequest {
  id: string;
  action: 'focus' | 'scroll' | 'rename';
  /** Its ancestors are yet to be opened. */
  opensAncestors?: boolean;
  /** It is dropped if focus has left the row with this id, as the user has then gone on. */
  onlyFrom?: string;
}

/** All that a tree knows besides its items and its selected ids, which a parent may own. */
export interface Interaction {
  activity: Activity;
  editCount: number;
  /** Refused names whose fields have gone. They are shown until the next activity starts. */
  droppedNames: readonly RefusedName[];
  loads: Loads;
  selectionRange: SelectionRange | undefined;
  /** Oldest first. */
  pendingFocus: readonly FocusRequest[];
  announcement: Announcement | undefined;
  filter: string;
  /** Under a filter, opening and closing is kept here, so the list's own states are left alone. */
  openUnderFilter: ReadonlyMap<string, boolean>;
}

export type TreeEvent =
  | { type: 'filter-changed'; filter: string }
  | { type: 'toggled-under-filter'; ids: readonly string[]; isOpen: boolean }
  | { type: 'range-selected'; range: SelectionRange }
  | { type: 'announced'; announcement: Announcement | undefined }
  | { type: 'activity-invalidated' }
  | { type: 'menu-opened'; id: string; offset?: MenuOpen['offset'] }
  | { type: 'menu-closed' }
  | { type: 'rename-started'; id: string }
  | { type: 'rename-refused'; edit: NameEdit; refused: RefusedName }
  | { type: 'rename-resumed'; edit: NameEdit }
  | { type: 'rename-ended'; edit: NameEdit }
  | { type: 'refusals-dismissed' }
  | { type: 'move-started'; id: string; items: readonly Item[]; by: Moving['by'] }
  | { type: 'move-aimed'; drop: Drop | undefined }
  | { type: 'move-dropped' }
  | { type: 'move-cancelled' }
  | { type: 'loads-requested'; items: PopulatedList }
  | { type: 'load-closed'; id: string }
  | { type: 'load-failed'; item: Item; problem?: ListProblem }
  | { type: 'loads-ended'; ids: readonly string[] }
  | { type: 'focus-requested'; request: FocusRequest }
  | { type: 'focus-handled'; request: FocusRequest; followUp?: FocusRequest };

const NONE_TOGGLED: ReadonlyMap<string, boolean> = new Map();

export function initialInteraction(filter: string): Interaction {
  return {
    activity: BROWSING,
    editCount: 0,
    droppedNames: [],
    loads: [],
    selectionRange: undefined,
    pendingFocus: [],
    announcement: undefined,
    filter,
    openUnderFilter: NONE_TOGGLED,
  };
}

/** The check of a name can end after the user has gone on to something else. */
function isCurrent({ activity }: Interaction, { number }: NameEdit): boolean {
  return activity.kind === 'renaming' && activity.number === number;
}

/** Replaces the activity. A name that was refused never goes with no word. */
function withActivity(state: Interaction, activity: Activity): Interaction {
  const kept = activity === BROWSING ? state.droppedNames : [];
  return { ...state, activity, droppedNames: kept.concat(refusedNameOf(state.activity) ?? []) };
}

function withoutLoads(state: Interaction, ids: readonly string[]): Interaction {
  const { announcement } = state;
  const isOfLoad = announcement?.kind === 'loading' || announcement?.kind === 'load-failed';
  const isOutOfDate = isOfLoad && ids.includes(announcement.item.id);
  return {
    ...state,
    loads: state.loads.filter(({ id }) => !ids.includes(id)),
    announcement: isOutOfDate ? undefined : announcement,
  };
}

export function reduce(state: Interaction, event: TreeEvent): Interaction {
  const { activity, loads, pendingFocus } = state;
  switch (event.type) {
    case 'filter-changed': {
      const isSameSearch = queryOf(event.filter) === queryOf(state.filter);
      const openUnderFilter = isSameSearch ? state.openUnderFilter : NONE_TOGGLED;
      // A new filter has its own count to announce.
      return { ...state, filter: event.filter, openUnderFilter, announcement: undefined };
    }
    case 'toggled-under-filter': {
      const openUnderFilter = new Map(state.openUnderFilter);
      for (const id of event.ids) openUnderFilter.set(id, event.isOpen);
      return { ...state, openUnderFilter };
    }
    case 'range-selected':
      return { ...state, selectionRange: event.range };
    case 'announced':
      return { ...state, announcement: event.announcement };
    case 'activity-invalidated':
      return withActivity(state, BROWSING);

    case 'menu-opened':
      return withActivity(state, { kind: 'menu', id: event.id, offset: event.offset });
    case 'menu-closed':
      return activity.kind === 'menu' ? { ...state, activity: BROWSING } : state;

    case 'rename-started': {
      const number = state.editCount + 1;
      return withActivity(
        { ...state, editCount: number },
        { kind: 'renaming', id: event.id, number },
      );
    }
    case 'rename-refused': {
      const { edit, refused } = event;
      if (isCurrent(state, edit)) return { ...state, activity: { ...edit, refused } };
      return { ...state, droppedNames: [...state.droppedNames, refused] };
    }
    case 'rename-resumed':
      if (!isCurrent(state, event.edit)) return state;
      return { ...state, activity: { ...event.edit, refused: undefined } };
    case 'rename-ended':
      return isCurrent(state, event.edit) ? { ...state, activity: BROWSING } : state;
    case 'refusals-dismissed':
      return {
        ...state,
        activity: refusedNameOf(activity) ? BROWSING : activity,
        droppedNames: [],
      };

    case 'move-started': {
      const { id, items, by } = event;
      return withActivity(state, { kind: 'moving', id, items, ids: new Set(idsOf(items)), by });
    }
    case 'move-aimed':
      if (activity.kind !== 'moving') return state;
      return { ...state, activity: { ...activity, drop: event.drop } };
    case 'move-dropped':
      return { ...state, activity: BROWSING, announcement: undefined };
    case 'move-cancelled':
      return { ...state, activity: BROWSING, announcement: { kind: 'move-cancelled' } };

    case 'loads-requested':
      return {
        ...state,
        loads: withRequested(loads, idsOf(event.items), queryOf(state.filter) !== ''),
        announcement: { kind: 'loading', item: event.items[0] },
      };
    case 'load-closed':
      return { ...state, loads: withClosed(loads, event.id) };
    case 'load-failed':
      return {
        ...state,
        loads: withFailed(loads, event.item.id),
        announcement: { kind: 'load-failed', item: event.item, problem: event.problem },
      };
    case 'loads-ended':
      return withoutLoads(state, event.ids);

    case 'focus-requested':
      return { ...state, pendingFocus: [...pendingFocus, event.request] };
    case 'focus-handled': {
      const rest = pendingFocus.filter((request) => request !== event.request);
      return { ...state, pendingFocus: event.followUp ? [event.followUp, ...rest] : rest };
    }
    default:
      return assertNever(event);
  }
}
