import { HOLDS } from '../check.ts';
import type { Pattern } from './pattern.ts';

const RULE = 'field-keys';

/** A widget that listens for Space may take it from a field inside. */
export const fieldInWidget: Pattern = {
  rule: RULE,
  find: (page) =>
    page
      .withRole('textbox', 'searchbox')
      .filter(
        ({ state, isDisabled }) => state.value !== undefined && !state.readonly && !isDisabled,
      )
      .filter((field) => /^(text|search)$/.test(field.state.type ?? 'text') && page.owner(field)),
  async check(audit, field) {
    if (!(await audit.focus(field))) return audit.skipUnfocused(RULE, field);
    const value = (): string | undefined => audit.page.get(field.id)?.state.value;
    await audit.press('x');
    const typed = value();
    if (typed === field.state.value)
      return audit.skipFixedValue(RULE, field, 'It should take a letter');
    await audit.press('Space');
    // A field that only drops the space may allow none.
    if (value() !== typed || !audit.hasActed) return HOLDS;
    const message =
      'Space goes to the widget around it, and is not typed. Leave the keys of a field to the field.';
    return audit.report(RULE, field, message, { key: 'Space' });
  },
};
