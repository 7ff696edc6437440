// The browser gives a native field its keys, and a script may still take them, or draw it anew.
import { COMPOSITES, FIELDS } from '../../../../contract/roles.ts';
import type { PageElement } from '../../../../page/snapshot.ts';
import { hasActed, stillFocused, type Position, type Step } from '../../../explorer/step.ts';
import { pageExample } from '../../../model/example.ts';
import type { Rule } from '../../../model/rule.ts';
import {
  fault,
  fixedValue,
  PASSED,
  unfocused,
  type Pattern,
  type Scope,
  type Verdicts,
} from '../verdict.ts';

export const FIELD_KEYS: Rule = {
  id: 'field-keys',
  basis: 'wcag',
  criterion: '2.1.1',
  finds: 'A widget takes Space or an arrow key from a text field inside it.',
  why: 'Nobody can type a space in the field or move the caret, because the widget around it takes that key.',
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

async function* checkOwnKeys({ explorer }: Scope, field: PageElement, typed: Step): Verdicts {
  const valueAt = ({ page }: Position): string | undefined => page.get(field.id)?.state.value;
  const space = await explorer.press(typed, 'Space');
  // A field that only drops the space may allow none.
  if (valueAt(space) === valueAt(typed) && hasActed(space)) {
    const message =
      'Space goes to the widget around it, and is not typed. Leave the keys of a field to the field.';
    return yield fault(FIELD_KEYS, field, space, message, { key: 'Space' });
  }
  const key = field.isRtl ? 'ArrowRight' : 'ArrowLeft';
  const back = await explorer.press(space, key);
  // The parts of a code or a date pass focus among themselves.
  const { focused } = back.page;
  if (!stillFocused(space) || !focused || FIELDS.includes(focused.role)) return;
  const message = `${key} takes focus out of it, and does not move the caret. Leave the keys of a field to the field.`;
  yield fault(FIELD_KEYS, field, back, message, { key });
}

export const textField: Pattern = {
  fits: ({ role, tag, isTabStop, isDisabled, state }, page) =>
    (['textbox', 'searchbox'].includes(role) ||
      (role === 'spinbutton' && state.type === 'number')) &&
    (isTabStop || page.withRole(...COMPOSITES).length > 0) &&
    ['input', 'textarea'].includes(tag) &&
    !state.readonly &&
    !isDisabled,
  async *check(scope, field) {
    const { explorer, start } = scope;
    const isInWidget = start.page.owner(field) !== undefined;
    if (!field.isTabStop && !isInWidget) return;
    const at = await explorer.focus(start, field);
    if (!at) return yield unfocused(FIELD_KEYS, field);
    const isText = /^(text|search)$/.test(field.state.type ?? 'text');
    const takes = (step: Step): boolean =>
      step.page.get(field.id)?.state.value !== field.state.value;
    let typed = await explorer.press(at, isText ? 'a' : '1');
    if (isText && !takes(typed)) typed = await explorer.press(typed, '1');
    if (!stillFocused(typed)) return;
    // With no listener of its own, it sends its form as the first field does.
    const first = start.page.tabStops.find(
      ({ submitters }) => submitters?.[0] === field.submitters?.[0],
    );
    if (
      field.submitters &&
      (field.hasKeyListener || field.keyListener !== first?.keyListener || field === first)
    )
      await explorer.press(typed, 'Enter');
    if (isText && field.keyListener && takes(typed)) yield* checkOwnKeys(scope, field, typed);
    else if (isText && isInWidget && !takes(typed))
      return yield fixedValue(FIELD_KEYS, field, 'It should take a letter');
    yield PASSED;
  },
};

export const nativeChoice: Pattern = {
  fits: ({ role, isNative, isTabStop, isDisabled }) =>
    ['radio', 'slider'].includes(role) && isNative && isTabStop && !isDisabled,
  async *check({ explorer, start }, field) {
    const at = await explorer.focus(start, field);
    if (!at) return;
    await explorer.press(at, 'ArrowRight');
    yield PASSED;
  },
};
