// The ways in which focus gets to an element, and away again.
import type { Box } from '../../../contract/geometry.ts';
import { CELLS, MEMBERS } from '../../../contract/roles.ts';
import type { FocusedLook } from '../../../page/focus-ring.ts';
import type { PageElement } from '../../../page/snapshot.ts';
import { describePath, type Path } from '../../../session/input.ts';
import type { SessionTab } from '../../../session/session-tab.ts';
import type { CheckContext } from '../../model/context.ts';

const RING_WIDTH = 6;

export interface Route {
  kind: 'tab' | 'arrows' | 'return';
  /** What a person does to get there. */
  steps: string[];
  /** Null if focus does not get there. A proof starts in a fresh page, and takes real keys. */
  arrive(isProof: boolean): Promise<FocusedLook | null>;
  /** Null if focus stays, or the element goes with it. `otherRing` is where focus went instead. */
  leave(from: FocusedLook): Promise<{ otherRing?: Box } | null>;
}

async function press(session: SessionTab, key: string): Promise<FocusedLook | null> {
  await session.call('beforeInput', key.endsWith('Tab'));
  await session.press(key);
  return session.call('focusedLook');
}

/** Makes the page ready for pictures, with focus drawn as it is for a keyboard. */
export async function prepareForRings(session: SessionTab): Promise<void> {
  await session.call('steady', []);
  await session.pressHarmlessKey();
}

/** `path` goes on from the state that is being checked. */
async function showForRings(
  { session, explorer, state }: CheckContext,
  path: Path,
  isProof: boolean,
): Promise<void> {
  await explorer.show([...(state?.path ?? []), ...path], isProof ? 'reload' : 'alike');
  await prepareForRings(session);
}

async function blur(session: SessionTab, { id }: FocusedLook): Promise<boolean> {
  await session.focus(null);
  return (await session.call('focusedLook'))?.id !== id && session.call('isPresent', id);
}

export function byTab(context: CheckContext, stop: PageElement, other?: PageElement): Route {
  const { session } = context;
  const focus = async (isProof = false): Promise<FocusedLook | null> => {
    if (isProof || !(await session.call('isPresent', stop.id)))
      await showForRings(context, [], isProof);
    await session.focus(stop.id);
    return session.call('focusedLook');
  };
  return {
    kind: 'tab',
    steps: [`Tab to ${stop.target}`],
    async arrive(isProof) {
      const look = await focus(isProof);
      if (!look || !isProof) return look;
      await press(session, 'Shift+Tab');
      const again = await press(session, 'Tab');
      // Leaving the first stop of a popup may close it.
      return again?.id === look.id ? again : focus();
    },
    async leave(from) {
      if (await blur(session, from)) return {};
      // A dialog may take focus straight back, and a popover may close without it.
      if (!other || !(await focus())) return null;
      await session.focus(other.id);
      const now = await session.call('focusedLook');
      const [box] = now?.boxes ?? [];
      if (!box || now?.id === from.id || !(await session.call('isPresent', from.id))) return null;
      const { x, y, width, height } = box;
      const grown = 2 * RING_WIDTH;
      return {
        otherRing: {
          x: x - RING_WIDTH,
          y: y - RING_WIDTH,
          width: width + grown,
          height: height + grown,
        },
      };
    },
  };
}

/** To an item of a menu or a list, which may close if focus is taken away. */
export function byArrows(
  context: CheckContext,
  { id, target }: PageElement,
  hasFocus: boolean,
): Route {
  const { session } = context;
  const isOnItem = (look: FocusedLook | null): look is FocusedLook =>
    look !== null && [...MEMBERS, ...CELLS, 'row'].includes(look.role);
  const toStart: Path = hasFocus ? [] : [{ kind: 'focus', id, target }];
  let steps = describePath(toStart);
  return {
    kind: 'arrows',
    get steps() {
      return steps;
    },
    async arrive(isProof) {
      await showForRings(context, toStart, isProof);
      const look = await session.call('focusedLook');
      if (isOnItem(look)) return look;
      steps = [...describePath(toStart), 'ArrowDown'];
      const next = await press(session, 'ArrowDown');
      return isOnItem(next) ? next : null;
    },
    async leave({ current, boxes: [box] }) {
      for (const key of ['ArrowDown', 'ArrowUp', 'ArrowRight', 'ArrowLeft']) {
        if ((await press(session, key))?.current === current) continue;
        if (box) await session.call('scrollBack', current, box);
        return (await session.call('isPresent', current)) ? {} : null;
      }
      return null;
    },
  };
}

/** To wherever focus comes back to, when Escape closes a popup. */
export function byEscape(context: CheckContext, popup: number): Route {
  const { session } = context;
  return {
    kind: 'return',
    steps: ['Escape'],
    async arrive(isProof) {
      await showForRings(context, [{ kind: 'press', key: 'Escape' }], isProof);
      const look = await session.call('focusedLook');
      return (await session.call('isPresent', popup)) ? null : look;
    },
    leave: async (from) => ((await blur(session, from)) ? {} : null),
  };
}
