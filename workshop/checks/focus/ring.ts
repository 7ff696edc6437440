import { isForcedColors } from '../../config.ts';
import { FIELDS } from '../../contract/roles.ts';
import { HOLDS, type Attempt, type CheckContext, type Raised } from '../check.ts';
import { checkTextContrast } from '../text-contrast.ts';
import type { Ring, RingMeter } from './ring-meter.ts';
import { restoreForRings, type Route } from './routes.ts';

const ENOUGH_CONTRAST = 3;

type Fault = Pick<Raised, 'rule' | 'message' | 'severity'>;

function faintness({ contrast, hasBrowserRing, isDisabled }: Ring, fix: string): Fault | undefined {
  // WCAG exempts a ring that the browser draws, and a control that is disabled.
  if (!contrast || contrast.seen >= ENOUGH_CONTRAST || hasBrowserRing || isDisabled)
    return undefined;
  const ratio = Math.floor(contrast.seen * 10) / 10;
  const message = `Its focus indicator has a contrast of ${ratio}:1. ${fix} of at least 3:1.`;
  const severity = contrast.adjacent < ENOUGH_CONTRAST ? 'error' : 'note';
  return { rule: 'focus-ring-faint', message, severity };
}

function faultOf(ring: Ring, route: Route, isForced: boolean): Fault | undefined {
  const isActiveDescendant = ring.current !== ring.id;
  const fix = isActiveDescendant
    ? 'Give what aria-activedescendant names an outline'
    : 'Give it a :focus-visible outline';
  if (ring.contrast) return isForced ? undefined : faintness(ring, fix);
  if (ring.isOutOfSight) {
    const message =
      'It takes focus while it is out of sight. If it is in something closed, take that out of the Tab order with hidden, inert or visibility: hidden.';
    return { rule: 'focus-ring-clipped', message };
  }
  if (ring.isTransparent) {
    const message =
      'It has focus while its opacity is 0. Show it on :focus-visible, or draw the ring on what stands for it. If it is in something closed, make that inert.';
    return { rule: 'focus-transparent', message };
  }
  if (ring.hasOutline) {
    const message =
      'It has an outline, but none of it is drawn. Leave room for it, or draw it inside with a negative outline-offset.';
    return { rule: 'focus-ring-clipped', message };
  }
  if (isForced) {
    const message =
      'Its focus indicator vanishes in forced colours, which drop shadows and backgrounds. Add `outline: 2px solid transparent` on :focus-visible.';
    return { rule: 'focus-ring-forced-colors', message };
  }
  const when = route.kind === 'return' ? ' when Escape brings it back' : '';
  const message = `${ring.hasCaret ? 'Only the caret' : 'Nothing'} shows that it has focus${when}. ${fix}.`;
  return { rule: 'focus-ring-missing', message };
}

/** Null if focus did not get there, or would not leave. */
export async function checkRing(
  context: CheckContext,
  meter: RingMeter,
  route: Route,
): Promise<Attempt | null> {
  const { session, mode, earlier, fails } = context;
  const isForced = isForcedColors(mode);
  const first = await meter.measure(route, false);
  if (!first) return null;
  const { current: id, target } = first;
  // A ring that is missing in one mode or state is not reported again in the others.
  const place = await session.call('placeOf', id);
  const repeated = earlier.find(
    (each) =>
      each.check === 'focus' &&
      each.rule !== 'focus-obscured' &&
      each.place === place &&
      each.target === target,
  );
  if (repeated) return { result: 'fails', finding: repeated };

  if (!faultOf(first, route, isForced)) {
    if (first.isLegible || isForced || route.kind === 'return') return HOLDS;
    return checkTextContrast(context, id, {
      rule: 'focus-contrast',
      target,
      steps: route.steps,
      begin: () => route.arrive(false),
      end: () => route.leave(first),
    });
  }

  // Before it is called a fault, it is reached by real keys in a fresh page, and looked for everywhere.
  await session.reload();
  await restoreForRings(session);
  const ring = await meter.measure(route, true);
  if (!ring) return null;
  const fault = faultOf(ring, route, isForced);
  if (!fault) return HOLDS;
  await route.arrive(false);
  // A caret shows focus too. And a container that passes focus on is not where it rests.
  const hasCaret =
    FIELDS.includes(ring.role) && ring.hasCaret && !ring.isTransparent && !ring.isOutOfSight;
  const severity = hasCaret || ring.role === 'menu' ? 'note' : fault.severity;
  // WCAG asks nothing of forced colours.
  const basis = isForced ? 'advice' : undefined;
  return fails({
    ...fault,
    basis,
    id,
    target,
    box: ring.boxes[0],
    severity,
    steps: [...route.steps],
  });
}
