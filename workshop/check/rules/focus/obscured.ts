import type { HiddenFocus } from '../../../page/focus-ring.ts';
import type { Input, Path } from '../../../session/input.ts';
import type { CheckContext, RuleSet } from '../../model/context.ts';
import { pageExample } from '../../model/example.ts';
import type { Rule } from '../../model/rule.ts';
import { WAYS } from '../keyboard/reach/walk.ts';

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
async function checkObscured(context: CheckContext): Promise<void> {
  const { session, explorer, isFirstMode, state, pass, inapplicable, fail } = context;
  if (!isFirstMode || state) return inapplicable();
  const { elements, modal } = (await explorer.start()).page;
  const stops = elements.filter(({ isTabStop }) => isTabStop).length;
  if (stops === 0 || modal || !(await session.call('hasFixedContent'))) return inapplicable();
  const hiddenAt = async (path: Path, way?: 'reload'): Promise<HiddenFocus | null> => {
    await explorer.show(path, way);
    return session.call('hiddenFocus');
  };
  for (const [key, side] of WAYS) {
    const path: Input[] = [{ kind: 'start', side }];
    while (path.length <= stops) {
      path.push({ kind: 'press', key });
      const hidden = (await hiddenAt(path)) && (await hiddenAt(path, 'reload'));
      if (!hidden) continue;
      const { cover, isPopup, ...spot } = hidden;
      const message = `With focus, it is wholly hidden under ${cover}. Set scroll-padding on what scrolls, to that element's size.`;
      return fail({ rule: FOCUS_OBSCURED, ...spot, message, path, isDoubtful: isPopup });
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
