import type { CheckContext, RuleSet } from '../../model/context.ts';
import { pageExample } from '../../model/example.ts';
import type { Rule } from '../../model/rule.ts';

const FOCUS_OBSCURED: Rule = {
  id: 'focus-obscured',
  basis: 'wcag',
  criterion: '2.4.11',
  finds: 'A sticky or fixed element hides the focused one.',
  why: 'The browser scrolls a control just into the window, where a sticky bar covers it, so a keyboard user loses sight of focus.',
  fix: 'Set `scroll-padding` on what scrolls, to the size of the bar.',
  example: pageExample(`
  <style>
    header { position: sticky; top: 0; height: 200px; background: white }
    a { display: block; margin-bottom: 40px }
+   html { scroll-padding-top: 210px }
  </style>
  <header>Shop</header>
  <script>
    for (let row = 1; row <= 20; row++)
      document.body.insertAdjacentHTML('beforeend', '<a href="/figs">Figs</a>');
  </script>
`),
};

/** The browser scrolls a control just into the window, which may be under a sticky header. */
async function checkObscured({
  session,
  isFirstMode,
  state,
  pass,
  inapplicable,
  fail,
}: CheckContext): Promise<void> {
  if (!isFirstMode || state) return inapplicable();
  const { elements, modal } = await session.call('snapshot');
  const stops = elements.filter(({ isTabStop }) => isTabStop).length;
  if (stops === 0 || modal !== null || !(await session.call('hasFixedContent')))
    return inapplicable();
  for (const [key, from] of [
    ['Tab', 'before'],
    ['Shift+Tab', 'after'],
  ] as const) {
    await session.focus(from);
    for (let count = 1; count <= stops; count++) {
      await session.press(key);
      if (!(await session.call('hiddenFocus'))) continue;
      await session.reset('reload');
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
      return fail({ rule: FOCUS_OBSCURED, ...spot, message, steps, isDoubtful: isPopup });
    }
  }
  pass();
}

export const obscuredFocus: RuleSet = {
  check: 'focus',
  rules: [FOCUS_OBSCURED],
  runs: 'in-each-state',
  run: checkObscured,
};
