import { isForcedColors } from '../../../contract/config.ts';
import { FIELDS } from '../../../contract/roles.ts';
import type { CheckContext, Reported } from '../../model/context.ts';
import { pageExample } from '../../model/example.ts';
import type { Rule } from '../../model/rule.ts';
import type { Ring, RingMeter } from './ring-meter.ts';
import type { Route } from './routes.ts';
import { checkTextContrast } from './text-contrast.ts';

const FOCUS_RING_MISSING: Rule = {
  id: 'focus-ring-missing',
  basis: 'wcag',
  criterion: '2.4.7',
  finds: 'Nothing marks the control or the option that has focus.',
  why: 'Sighted keyboard users cannot tell where they are, or what Enter will do.',
  fix: 'Give the control a `:focus-visible` outline. With `aria-activedescendant`, mark the item that it names.',
  example: pageExample(`
  <style>
    button { outline: none }
+   button:focus-visible { outline: 2px solid #036; outline-offset: 2px }
  </style>
  <button>Save</button>
`),
};

const FOCUS_RING_FAINT: Rule = {
  id: 'focus-ring-faint',
  basis: 'wcag',
  criterion: '1.4.11',
  finds: 'What marks focus has less than 3:1 contrast.',
  why: 'A faint ring is no ring to someone with low vision, or to anyone in sunlight.',
  fix: 'Use a colour with 3:1 against what is next to it. A half-transparent ring is the usual cause.',
  example: pageExample(`
  <style>
-   a:focus-visible { outline: 2px solid #00336633 }
+   a:focus-visible { outline: 2px solid #003366 }
  </style>
  <a href="/figs">Figs</a>
`),
};

const FOCUS_RING_CLIPPED: Rule = {
  id: 'focus-ring-clipped',
  basis: 'wcag',
  criterion: '2.4.7',
  finds: 'A control with focus is clipped away, or its outline is.',
  why: 'The ring exists, but a keyboard user cannot see it, because something around the control cuts it off.',
  fix: 'Leave room for the ring, or draw it inside with a negative `outline-offset`. Take what is closed out of the Tab order.',
  example: pageExample(`
  <style>
    div { width: fit-content; overflow: hidden }
    button { display: block }
-   button:focus-visible { outline: 2px solid; outline-offset: 2px }
+   button:focus-visible { outline: 2px solid; outline-offset: -4px }
  </style>
  <div><button>Save</button></div>
`),
};

const FOCUS_RING_FORCED_COLORS: Rule = {
  id: 'focus-ring-forced-colors',
  basis: 'advice',
  finds: 'The ring vanishes in forced colours.',
  why: 'High-contrast themes drop shadows and backgrounds, so the people who most need a ring get none.',
  fix: 'Keep a transparent outline, which forced colours make visible.',
  example: pageExample(`
  <style>
    a:focus-visible {
      box-shadow: 0 0 0 3px #04c;
-     outline: none;
+     outline: 2px solid transparent;
    }
  </style>
  <a href="/figs">Figs</a>
`),
};

const FOCUS_TRANSPARENT: Rule = {
  id: 'focus-transparent',
  basis: 'wcag',
  criterion: '2.4.7',
  finds: 'A control with focus is at `opacity: 0`.',
  why: 'A keyboard user lands on a control that cannot be seen, and may press it unawares.',
  fix: 'Show it on `:focus-visible` as well as on `:hover`.',
  example: pageExample(`
  <style>
-   button:not(:hover) { opacity: 0 }
+   button:not(:hover, :focus-visible) { opacity: 0 }
  </style>
  <p>Invoice 7 <button>Remove</button></p>
`),
};

const FOCUS_CONTRAST: Rule = {
  id: 'focus-contrast',
  basis: 'wcag',
  criterion: '1.4.3',
  finds: 'Text loses its contrast when its control has focus.',
  why: 'A keyboard user with low vision cannot read the very control that they are on.',
  fix: 'Keep 4.5:1 between the text and its background in the `:focus` colours too.',
  example: pageExample(`
  <style>
-   a:focus { color: #bbb }
+   a:focus { color: #036 }
  </style>
  <a href="/figs">Figs</a>
`),
};

export const RING_RULES = [
  FOCUS_RING_MISSING,
  FOCUS_RING_FAINT,
  FOCUS_RING_CLIPPED,
  FOCUS_RING_FORCED_COLORS,
  FOCUS_TRANSPARENT,
  FOCUS_CONTRAST,
];

const ENOUGH_CONTRAST = 3;

type RingFault = Pick<Reported, 'rule' | 'message' | 'isDoubtful'>;

function faintness(
  { contrast, hasBrowserRing, isDisabled }: Ring,
  fix: string,
): RingFault | undefined {
  // WCAG exempts a ring that the browser draws, and a control that is disabled.
  if (!contrast || contrast.seen >= ENOUGH_CONTRAST || hasBrowserRing || isDisabled)
    return undefined;
  const ratio = Math.floor(contrast.seen * 10) / 10;
  const message = `Its focus indicator has a contrast of ${ratio}:1. ${fix} of at least 3:1.`;
  return { rule: FOCUS_RING_FAINT, message, isDoubtful: contrast.adjacent >= ENOUGH_CONTRAST };
}

function whyUndrawn({ cover, clipper, isMasked }: Ring): string {
  if (isMasked)
    return 'Its mask hides its outline too. Put the mask on an element or a ::before inside it.';
  if (cover)
    return `It takes focus while ${cover} lies over it. If that shuts out the page, make what is under it inert. If not, draw the ring on it.`;
  if (clipper)
    return `It has an outline, which ${clipper} cuts off. Leave room for it, or draw it inside with a negative outline-offset.`;
  return 'It has an outline, and none of it can be seen. See whether it has the colour of the page, or is clipped or covered.';
}

const FORCED_COLORS_FAULT: RingFault = {
  rule: FOCUS_RING_FORCED_COLORS,
  message:
    'Its focus indicator vanishes in forced colours, which drop shadows and backgrounds. Add `outline: 2px solid transparent` to the rule that draws it.',
};

function faultOf(
  ring: Ring,
  route: Route,
  { mode, isFirstMode }: CheckContext,
): RingFault | undefined {
  const isForced = isForcedColors(mode);
  const isActiveDescendant = ring.current !== ring.id;
  const fix = isActiveDescendant
    ? 'Give what aria-activedescendant names an outline'
    : 'Give it a :focus-visible outline';
  if (ring.contrast?.onlyErases) {
    const message = `Focus only makes its border thinner, which marks nothing. ${fix}.`;
    return { rule: FOCUS_RING_MISSING, message };
  }
  if (ring.contrast) return isForced ? undefined : faintness(ring, fix);
  // Any other cause would have shown in an earlier mode.
  if (isForced && !isFirstMode)
    return ring.isMasked
      ? { ...FORCED_COLORS_FAULT, message: whyUndrawn(ring) }
      : FORCED_COLORS_FAULT;
  if (ring.isOutOfSight) {
    const message =
      'It takes focus while it is out of sight. If it is in something closed, take that out of the Tab order with hidden, inert or visibility: hidden.';
    return { rule: FOCUS_RING_CLIPPED, message };
  }
  if (ring.isTransparent) {
    const message =
      'It has focus while its opacity is 0. Show it on :focus-visible, or draw the ring on what stands for it. If it is in something closed, make that inert.';
    return { rule: FOCUS_TRANSPARENT, message };
  }
  if (ring.isAlwaysOutlined) {
    const message =
      'It has the same outline without focus, so that marks nothing. Draw the outline on :focus-visible alone.';
    return { rule: FOCUS_RING_MISSING, message };
  }
  if (ring.outline) return { rule: FOCUS_RING_CLIPPED, message: whyUndrawn(ring) };
  if (isForced) return FORCED_COLORS_FAULT;
  const when = route.kind === 'return' ? ' when Escape brings it back' : '';
  const message = `${ring.hasCaret ? 'Only the caret' : 'Nothing'} shows that it has focus${when}. ${fix}.`;
  return { rule: FOCUS_RING_MISSING, message };
}

/** If focus does not get there, or will not leave, this calls `onUnmeasured`. */
export async function checkRing(
  context: CheckContext,
  meter: RingMeter,
  route: Route,
  onUnmeasured: () => void,
): Promise<void> {
  const { session, mode, earlier, pass, fail } = context;
  const isForced = isForcedColors(mode);
  const first = await meter.measure(route, false);
  if (!first) return onUnmeasured();
  const { current: id, target } = first;
  // A ring that is missing in one mode or state is not reported again in the others.
  const place = await session.call('placeOf', id);
  const isRepeated = earlier().some(
    (each) =>
      RING_RULES.some((rule) => rule.id === each.rule) &&
      each.place === place &&
      each.target === target,
  );
  if (isRepeated) return context.inapplicable();

  if (!faultOf(first, route, context)) {
    if (first.isLegible || isForced || route.kind === 'return') return pass();
    return checkTextContrast(context, id, {
      rule: FOCUS_CONTRAST,
      cause: 'focus',
      target,
      steps: route.steps,
      begin: () => route.arrive(false),
      end: () => route.leave(first),
    });
  }

  // Before it is called a fault, it is reached by real keys in a fresh page, and looked for everywhere.
  const ring = await meter.measure(route, true);
  if (!ring) return onUnmeasured();
  const fault = faultOf(ring, route, context);
  if (!fault) return pass();
  await route.arrive(false);
  // A caret shows focus too. And a container that passes focus on is not where it rests.
  const hasCaret =
    FIELDS.includes(ring.role) && ring.hasCaret && !ring.isTransparent && !ring.isOutOfSight;
  return fail({
    // WCAG asks nothing of forced colours.
    rule: isForced ? { ...fault.rule, basis: 'advice' } : fault.rule,
    message: fault.message,
    isDoubtful: hasCaret || ring.role === 'menu' || fault.isDoubtful,
    id,
    target,
    box: ring.boxes[0],
    steps: [...route.steps],
  });
}
