import { pageExample } from '../../model/example.ts';
import type { Rule } from '../../model/rule.ts';
import type { Pattern } from './pattern.ts';

const FIELD_KEYS: Rule = {
  id: 'field-keys',
  basis: 'wcag',
  criterion: '2.1.1',
  finds: 'A widget takes Space from a text field inside it.',
  why: 'Nobody can type a space in the field, because the widget around it takes that key.',
  fix: 'In the widget’s handler, leave alone the keys that come from a field.',
  example: pageExample(`
  <div role="tree" aria-label="Files">
    <div role="treeitem" aria-selected="false" tabindex="0">
      Notes <input aria-label="Tag" size="8">
    </div>
  </div>
  <script>
    const row = document.querySelector('[role=treeitem]');
    row.onkeydown = (event) => {
+     if (event.target !== row) return;
      if (event.key !== ' ') return;
      event.preventDefault();
      row.ariaSelected = 'true';
    };
  </script>
`),
};

/** A widget that listens for Space may take it from a field inside. */
export const fieldInWidget: Pattern = {
  rule: FIELD_KEYS,
  find: (page) =>
    page
      .withRole('textbox', 'searchbox')
      .filter(
        ({ state, isDisabled }) => state.value !== undefined && !state.readonly && !isDisabled,
      )
      .filter((field) => /^(text|search)$/.test(field.state.type ?? 'text') && page.owner(field)),
  async check(audit, field) {
    if (!(await audit.focus(field))) return audit.skipUnfocused(FIELD_KEYS, field);
    const value = (): string | undefined => audit.page.get(field.id)?.state.value;
    await audit.press('x');
    const typed = value();
    if (typed === field.state.value)
      return audit.skipFixedValue(FIELD_KEYS, field, 'It should take a letter');
    await audit.press('Space');
    // A field that only drops the space may allow none.
    if (value() !== typed || !audit.hasActed) return 'passed';
    const message =
      'Space goes to the widget around it, and is not typed. Leave the keys of a field to the field.';
    return audit.report(FIELD_KEYS, field, message, { key: 'Space' });
  },
};
