// The ways in which focus gets to an element, and away again.
import type { Box } from '../../../contract/geometry.ts';
import { CELLS, MEMBERS } from '../../../contract/roles.ts';
import type { FocusedLook } from '../../../page/focus-ring.ts';
import type { PageElement } from '../../../page/snapshot.ts';
import type { Session } from '../../../session/session.ts';

const RING_WIDTH = 6;

export interface Route {
  kind: 'tab' | 'arrows' | 'return';
  /** What a person does to get there. */
  steps: string[];
  /** Null if focus does not get there. With `byKeys`, no script stands in for a key. */
  arrive(byKeys: boolean): Promise<FocusedLook | null>;
  /** Null if focus stays, or the element goes with it. `otherRing` is where focus went instead. */
  leave(from: FocusedLook): Promise<{ otherRing?: Box } | null>;
}

async function press(session: Session, key: string): Promise<FocusedLook | null> {
  await session.call('beforeInput', key.endsWith('Tab'));
  await session.press(key);
  return session.call('focusedLook');
}

/** Goes back to the state, ready for pictures and with focus drawn as it is for a keyboard. */
export async function resetForRings(session: Session): Promise<void> {
  await session.reset();
  await session.call('steady', []);
  await session.pressHarmlessKey();
}

async function blur(session: Session, { id }: FocusedLook): Promise<boolean> {
  await session.focus(null);
  return (await session.call('focusedLook'))?.id !== id && session.call('isPresent', id);
}

export function byTab(session: Session, stop: PageElement, other?: PageElement): Route {
  const focus = async (): Promise<FocusedLook | null> => {
    if (!(await session.call('isPresent', stop.id))) await resetForRings(session);
    await session.focus(stop.id);
    return session.call('focusedLook');
  };
  return {
    kind: 'tab',
    steps: [`Tab to ${stop.target}`],
    async arrive(byKeys) {
      const look = await focus();
      if (!look || !byKeys) return look;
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
export function byArrows(session: Session, start: PageElement): Route {
  const isOnItem = (look: FocusedLook | null): look is FocusedLook =>
    look !== null && [...MEMBERS, ...CELLS, 'row'].includes(look.role);
  const steps: string[] = [];
  return {
    kind: 'arrows',
    steps,
    async arrive() {
      await resetForRings(session);
      const hasFocus = (await session.call('focusedLook'))?.id === start.id;
      if (!hasFocus) await session.focus(start.id);
      const look = await session.call('focusedLook');
      steps.splice(0, Infinity, ...(hasFocus ? [] : [`Focus ${start.target}`]));
      if (isOnItem(look)) return look;
      steps.push('ArrowDown');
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
export function byEscape(session: Session, popup: number): Route {
  return {
    kind: 'return',
    steps: ['Escape'],
    async arrive() {
      await resetForRings(session);
      await press(session, 'Escape');
      await session.waitUntilReady();
      return (await session.call('isPresent', popup)) ? null : session.call('focusedLook');
    },
    leave: async (from) => ((await blur(session, from)) ? {} : null),
  };
}
