import { HOLDS, notChecked, type Attempt, type CheckContext } from '../check.ts';

const MOST_STOPS = 150;

/** The browser scrolls a control just into the window, which may be under a sticky header. */
export async function checkObscured({ session, fails }: CheckContext): Promise<Attempt[]> {
  const rule = 'focus-obscured';
  await session.restore();
  const { elements, modal } = await session.call('snapshot');
  const stops = elements.filter(({ isTabStop }) => isTabStop).length;
  if (stops === 0 || modal !== null || !(await session.call('hasFixedContent'))) return [];
  for (const [key, from] of [
    ['Tab', 'before'],
    ['Shift+Tab', 'after'],
  ] as const) {
    await session.focus(from);
    for (let count = 1; count <= Math.min(stops, MOST_STOPS); count++) {
      await session.press(key);
      if (!(await session.call('hiddenFocus'))) continue;
      await session.reload();
      await session.focus(from);
      for (let again = 0; again < count; again++) {
        await session.press(key);
        await session.call('settle');
      }
      const hidden = await session.call('hiddenFocus');
      if (!hidden) continue;
      const { cover, isPopup, ...spot } = hidden;
      const message = `With focus, it is wholly hidden under ${cover}. Set scroll-padding on what scrolls, to that element's size.`;
      const steps = [`Start ${from} the story`, `${key} × ${count}`];
      return [await fails({ rule, ...spot, message, steps, severity: isPopup ? 'note' : 'error' })];
    }
  }
  if (stops <= MOST_STOPS) return [HOLDS];
  const reason = `Only ${MOST_STOPS} of its ${stops} tab stops, from each end, were tried for being hidden under something fixed.`;
  return [HOLDS, notChecked(reason, { rule })];
}
