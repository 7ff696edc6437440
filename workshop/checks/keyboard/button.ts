import type { PageElement } from '../../page/snapshot.ts';
import { HOLDS } from '../check.ts';
import type { Audit } from './audit.ts';
import { checkKeysMatchClick } from './effects.ts';
import { newPopup, pressToOpen } from './opening.ts';
import type { Pattern } from './pattern.ts';

const RULE = 'button-keys';

async function keyThatOpens(audit: Audit, opener: PageElement): Promise<string | undefined> {
  if (audit.hasActed) return undefined;
  for (const key of ['Space', 'ArrowDown']) {
    await audit.restart();
    if ((await audit.focus(opener)) && (await pressToOpen(audit, opener, key))) return key;
  }
  return undefined;
}

export const button: Pattern = {
  rule: RULE,
  find: (page) =>
    page.tabStops.filter(
      ({ role, isDisabled, state }) =>
        role === 'button' && !isDisabled && !/file|color/.test(state.type ?? ''),
    ),
  async check(audit, element) {
    if (!(await audit.focus(element))) return audit.skipUnfocused(RULE, element);
    const popup = await pressToOpen(audit, element, 'Enter');
    if (!popup && element.state.haspopup) {
      const key = await keyThatOpens(audit, element);
      // It stands for a <select>, in which Enter submits the form.
      if (key && element.state.haspopup === 'listbox') return HOLDS;
      if (key) return checkKeysMatchClick(audit, RULE, element, ['Enter']);
    }
    if (!element.isNative) return checkKeysMatchClick(audit, RULE, element, ['Enter', 'Space']);
    // The browser turns keys into a click, but into no other pointer event.
    if (!audit.hasActed && element.pointer === 'listener')
      return checkKeysMatchClick(audit, RULE, element, ['Enter']);
    if (!popup) return HOLDS;

    // Space clicks as it comes up, which closes again a popup that opened as it went down.
    await audit.restart();
    await audit.focus(element);
    const before = audit.page;
    return audit.expect(RULE, element, {
      key: 'Space',
      should: 'open what Enter opens',
      test: (page) => newPopup(before, page, element) !== undefined,
    });
  },
};
