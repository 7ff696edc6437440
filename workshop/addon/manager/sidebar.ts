// Marks the stories that fail in Storybook's sidebar.
import * as managerApi from 'storybook/internal/manager-api';
import { grouped } from '../../check/report/grouped.ts';
import { tallyOf } from '../../check/report/wording.ts';
import { ADDON_ID, type Result } from '../protocol.ts';
import type { Store } from './store.ts';

export const PANEL_ID = `${ADDON_ID}/panel`;

interface Mark {
  level: 'error' | 'warning';
  title: string;
  description: string;
}

/** Null takes a story's mark away. */
type SetMarks = (marks: [storyId: string, mark: Mark | null][]) => void;

/** From Storybook 9. */
interface StatusStore {
  set(statuses: object[]): void;
  unset(storyIds: string[]): void;
  onSelect(listener: () => void): void;
}

/**
 * Storybook writes a marked name in one colour, which is too dark for its dark theme. Mixed with the
 * sidebar's own text, a colour can be read in any theme.
 */
const LEGIBLE_NAMES = `
  #storybook-explorer-tree [style*='color: brown'] {
    color: color-mix(in srgb, #ff3b30 50%, currentColor) !important;
  }
  #storybook-explorer-tree [style*='color: rgb(161, 92, 32)'] {
    color: color-mix(in srgb, #d97706 50%, currentColor) !important;
  }`;

function markOf(result: Result | undefined): Mark | null {
  if (result?.story.status !== 'failed') return null;
  const { story, isOutdated } = result;
  const errors = tallyOf(grouped(story.findings).filter(({ severity }) => severity === 'error'));
  return isOutdated
    ? {
        level: 'warning',
        title: 'Checks, out of date',
        description: `${errors} before the last save`,
      }
    : { level: 'error', title: 'Checks', description: errors };
}

function markSetter(api: managerApi.API): SetMarks {
  const openPanel = (): void => {
    api.setSelectedPanel(PANEL_ID);
    api.togglePanel(true);
  };
  const getStatusStore: ((typeId: string) => StatusStore) | undefined = Reflect.get(
    managerApi,
    'experimental_getStatusStore',
  );
  if (!getStatusStore) {
    return (marks) => {
      const statuses = marks.map(([storyId, mark]) => [
        storyId,
        mark && { ...mark, status: mark.level === 'error' ? 'error' : 'warn', onClick: openPanel },
      ]);
      void api.experimental_updateStatus(ADDON_ID, Object.fromEntries(statuses));
    };
  }
  const statuses = getStatusStore(ADDON_ID);
  statuses.onSelect(openPanel);
  return (marks) => {
    statuses.unset(marks.map(([storyId]) => storyId));
    statuses.set(
      marks.flatMap(([storyId, mark]) =>
        mark
          ? {
              storyId,
              typeId: ADDON_ID,
              value: `status-value:${mark.level}`,
              title: mark.title,
              description: mark.description,
            }
          : [],
      ),
    );
  };
}

export function markFailuresInSidebar(api: managerApi.API, store: Store): void {
  document.head.appendChild(document.createElement('style')).append(LEGIBLE_NAMES);
  const setMarks = markSetter(api);
  let shown = store.get().results;
  store.subscribe(() => {
    const { results } = store.get();
    const ids = new Set([...shown.keys(), ...results.keys()]);
    const changed = [...ids].filter((id) => shown.get(id) !== results.get(id));
    if (changed.length === 0) return;
    try {
      setMarks(changed.map((id) => [id, markOf(results.get(id))]));
      shown = results;
    } catch (error) {
      // On a busy machine Storybook's store of statuses may never start. The panel does not need it.
      console.warn('The checks could not mark the sidebar.', error);
    }
  });
}
