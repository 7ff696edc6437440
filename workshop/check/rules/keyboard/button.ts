import type { PageElement } from '../../../page/snapshot.ts';
import { pageExample } from '../../model/example.ts';
import type { Rule } from '../../model/rule.ts';
import type { Audit } from './audit.ts';
import { checkKeysMatchClick } from './effects.ts';
import { newPopup, pressToOpen } from './opening.ts';
import type { Pattern } from './pattern.ts';

const BUTTON_KEYS: Rule = {
  id: 'button-keys',
  basis: 'apg',
  finds: 'Enter or Space does not do what a click does.',
  why: 'Keyboard and screen reader users press a button with Enter or with Space. A role alone gives it neither.',
  fix: 'Use a `<button>`, which has both keys.',
  example: pageExample(`
- <div role="button" tabindex="0" onclick="this.textContent = 'Saved'">Save</div>
+ <button onclick="this.textContent = 'Saved'">Save</button>
`),
};

async function keyThatOpens(audit: Audit, opener: PageElement): Promise<string | undefined> {
  if (audit.hasActed) return undefined;
  for (const key of ['Space', 'ArrowDown']) {
    await audit.reset();
    if ((await audit.focus(opener)) && (await pressToOpen(audit, opener, key))) return key;
  }
  return undefined;
}

export const button: Pattern = {
  rule: BUTTON_KEYS,
  find: (page) =>
    page.tabStops.filter(
      ({ role, isDisabled, state }) =>
        role === 'button' && !isDisabled && !/file|color/.test(state.type ?? ''),
    ),
  async check(audit, element) {
    if (!(await audit.focus(element))) return audit.skipUnfocused(BUTTON_KEYS, element);
    const popup = await pressToOpen(audit, element, 'Enter');
    if (!popup && element.state.haspopup) {
      const key = await keyThatOpens(audit, element);
      // It stands for a <select>, in which Enter submits the form.
      if (key && element.state.haspopup === 'listbox') return 'passed';
      if (key) return checkKeysMatchClick(audit, BUTTON_KEYS, element, ['Enter']);
    }
    if (!element.isNative)
      return checkKeysMatchClick(audit, BUTTON_KEYS, element, ['Enter', 'Space']);
    // The browser turns keys into a click, but into no other pointer event.
    if (!audit.hasActed && element.pointer === 'listener')
      return checkKeysMatchClick(audit, BUTTON_KEYS, element, ['Enter']);
    if (!popup) return 'passed';

    // Space clicks as it comes up, which closes again a popup that opened as it went down.
    await audit.reset();
    await audit.focus(element);
    const before = audit.page;
    return audit.expect(BUTTON_KEYS, element, {
      key: 'Space',
      should: 'open what Enter opens',
      test: (page) => newPopup(before, page, element) !== undefined,
    });
  },
};
