// Puts Storybook's toolbar in one of the checks' modes.
import type { API } from 'storybook/internal/manager-api';
import type { Globals } from '../../contract/globals.ts';
import type { Mode } from '../../node.ts';
import { WIDTH_PARAMETER } from '../../check/report/links.ts';
import { canvasWindow } from './canvas.ts';

type Viewports = Record<string, { styles?: { width?: string } }>;

/** Those that Storybook has if a project names none. */
const USUAL_VIEWPORTS: Viewports = {
  mobile1: { styles: { width: '320px' } },
  mobile2: { styles: { width: '414px' } },
  tablet: { styles: { width: '834px' } },
};

/** The name of the toolbar's viewport of this width, if it has one. */
export function viewportFor(api: API, width: number): string | undefined {
  const { options, viewports } =
    api.getCurrentParameter<Record<string, Viewports> | undefined>('viewport') ?? {};
  return Object.entries(options ?? viewports ?? USUAL_VIEWPORTS).find(
    ([, { styles }]) => styles?.width === `${width}px`,
  )?.[0];
}

/** A mode names only what it changes, so the rest goes back to how the project starts. */
export function switchToMode(api: API, { globals, viewport }: Mode): void {
  const preview = Reflect.get(canvasWindow() ?? {}, '__STORYBOOK_PREVIEW__');
  const initial: Globals = preview?.storyStoreValue?.userGlobals.initialGlobals ?? {};
  const current: Globals = api.getUserGlobals() ?? {};
  const size = viewport?.width === undefined ? undefined : viewportFor(api, viewport.width);
  const wanted: Globals = { ...initial, ...(size && { viewport: size }), ...globals };
  const changes = Object.keys({ ...current, ...wanted })
    .filter((name) => JSON.stringify(current[name]) !== JSON.stringify(wanted[name]))
    .map((name) => [name, wanted[name]]);
  if (changes.length > 0) api.updateGlobals(Object.fromEntries(changes));
}

/** A link from the report gives a width, since it cannot know what the project calls its viewports. */
export function followWidthInAddress(api: API): void {
  const width = Number(new URLSearchParams(location.search).get(WIDTH_PARAMETER));
  if (!width) return;
  api.once('storyRendered', () => {
    const viewport = viewportFor(api, width);
    if (viewport) api.updateGlobals({ viewport });
    api.setQueryParams({ [WIDTH_PARAMETER]: undefined });
  });
}
