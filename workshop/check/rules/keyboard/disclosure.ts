import { pageExample } from '../../model/example.ts';
import type { Rule } from '../../model/rule.ts';
import type { Attempt } from './attempt.ts';
import type { Audit } from './audit.ts';
import type { Pattern } from './pattern.ts';

const DISCLOSURE_KEYS: Rule = {
  id: 'disclosure-keys',
  basis: 'apg',
  finds: 'A press leaves `aria-expanded` as it was.',
  why: 'A screen reader goes on saying “collapsed”, so its user does not know that anything has opened.',
  fix: 'Change `aria-expanded` with the content, or use `<details>`.',
  example: pageExample(`
  <button aria-expanded="false">Shipping</button>
  <p hidden>Two days</p>
  <script>
    const button = document.querySelector('button');
    const text = document.querySelector('p');
    button.onclick = () => {
      text.hidden = !text.hidden;
+     button.ariaExpanded = !text.hidden;
    };
  </script>
`),
};

/** The button pattern tests its keys. This tests that a press changes what it says of itself. */
export const disclosure: Pattern = {
  rule: DISCLOSURE_KEYS,
  find: (page) =>
    page
      .withRole('button')
      .filter(
        (item) => item.state.expanded && !item.state.haspopup && item.isTabStop && !item.isDisabled,
      ),
  async check(audit, item) {
    if (!(await audit.focus(item))) return audit.skipUnfocused(DISCLOSURE_KEYS, item);
    await audit.press('Space');
    const hasToggled = await audit.eventually(
      (page) => page.get(item.id)?.state.expanded !== item.state.expanded,
    );
    if (hasToggled) return 'passed';
    // An accordion may keep one section open at all times.
    if (item.state.expanded === 'true' && !audit.hasActed) return 'inapplicable';
    if (!audit.had('dom'))
      return audit.skipFixedValue(DISCLOSURE_KEYS, item, 'Space should change aria-expanded');
    const message = `A press changes the page, but aria-expanded stays "${item.state.expanded}". Keep it in step.`;
    return audit.report(DISCLOSURE_KEYS, item, message);
  },
};

/** Escape is optional in a section that opens within the page, but must not lose focus. */
export async function checkExpandedSection(audit: Audit): Promise<Attempt> {
  const inside = audit.page.tabStops.find(({ isOfThisState }) => isOfThisState);
  if (inside && !audit.page.focused?.isOfThisState) await audit.focus(inside);
  await audit.pressAndKeepsFocus('Escape');
  return 'passed';
}
