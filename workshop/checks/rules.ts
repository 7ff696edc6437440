export const CHECK_IDS = [
  'play',
  'console',
  'state',
  'snapshot',
  'axe',
  'layout',
  'focus',
  'keyboard',
] as const;

export type CheckId = (typeof CHECK_IDS)[number];

/**
 * What a rule rests on: a WCAG success criterion of level A or AA that every finding really fails,
 * what the ARIA Authoring Practices require, other good practice, or the story's own tests.
 */
export const BASES = ['wcag', 'apg', 'advice', 'test'] as const;

export type Basis = (typeof BASES)[number];

export type Rule = {
  /** Null for a rule that any check can raise. */
  check: CheckId | null;
  /** What it finds, for the manual. */
  finds: string;
} & ({ basis: 'wcag'; criterion: string } | { basis: Exclude<Basis, 'wcag'> });

function rule(check: Rule['check'], basis: Exclude<Basis, 'wcag'>, finds: string): Rule {
  return { check, basis, finds };
}

function wcag(check: CheckId, criterion: string, finds: string): Rule {
  return { check, basis: 'wcag', criterion, finds };
}

/** Every rule of ours. Axe's rules keep axe's ids. */
export const RULES = {
  'not-drawn': rule('play', 'test', 'The story throws as it loads or renders, in any mode.'),
  'play-failed': rule('play', 'test', 'The play throws in the first mode.'),
  'page-lost': rule('play', 'test', 'The page hangs, crashes or goes to another address.'),
  'no-assertion': rule(
    'play',
    'test',
    'Under `strict`, there is no play, or it calls no `expect`.',
  ),
  'uncaught-error': rule('console', 'test', 'An error or a rejection is not caught.'),
  'console-message': rule(
    'console',
    'test',
    'An error or a warning is logged. A note, unless `strict`.',
  ),
  'wrong-state': rule('state', 'test', 'The story does not end in the state that it declares.'),
  'no-state': rule('state', 'test', 'Under `strict`, it shows a `data-state` and declares none.'),
  'tree-changed': rule('snapshot', 'test', 'The accessibility tree differs from its snapshot.'),
  'tree-not-pinned': rule(
    'snapshot',
    'test',
    'Under `strict`, there is no accessibility snapshot.',
  ),
  'sideways-overflow': wcag(
    'layout',
    '1.4.10',
    'At 320 px, the page or a region scrolls sideways.',
  ),
  'text-cut-narrow': wcag('layout', '1.4.10', 'At 320 px, text is cut off.'),
  'text-cut-enlarged': rule('layout', 'advice', 'At 200% text size, text is cut off.'),
  'hover-contrast': wcag('layout', '1.4.3', 'Text loses its contrast under the pointer.'),
  'focus-ring-missing': wcag(
    'focus',
    '2.4.7',
    'Nothing marks the control or the option that has focus.',
  ),
  'focus-ring-faint': wcag('focus', '1.4.11', 'What marks focus has less than 3:1 contrast.'),
  'focus-ring-clipped': wcag(
    'focus',
    '2.4.7',
    'A control with focus is clipped away, or its outline is.',
  ),
  'focus-ring-forced-colors': rule('focus', 'advice', 'The ring vanishes in forced colours.'),
  'focus-transparent': wcag('focus', '2.4.7', 'A control with focus is at `opacity: 0`.'),
  'focus-contrast': wcag('focus', '1.4.3', 'Text loses its contrast when its control has focus.'),
  'focus-obscured': wcag('focus', '2.4.11', 'A sticky or fixed element hides the focused one.'),
  unreachable: wcag('keyboard', '2.1.1', 'No key reaches a control that works for the pointer.'),
  'keyboard-trap': wcag('keyboard', '2.1.2', 'Focus goes in, and no usual key gets it out.'),
  'tab-order': rule('keyboard', 'advice', 'Tab goes against the order in which things are drawn.'),
  'needless-stop': rule('keyboard', 'advice', 'A tab stop has no role and nothing to do. A note.'),
  'access-key': rule(
    'keyboard',
    'advice',
    'An `accesskey` may take a screen reader’s key. A note.',
  ),
  'focus-lost': rule('keyboard', 'apg', 'After a key, focus falls to `<body>`.'),
  'pointer-only': wcag('keyboard', '2.1.1', 'A click does something that no key does.'),
  'hover-only': wcag('keyboard', '2.1.1', 'Something appears under the pointer, and for no key.'),
  'documented-key': rule('keyboard', 'test', 'A line of a key table is untrue, or cannot fail.'),
  'many-tab-stops': rule('keyboard', 'apg', 'Tab stops at each item of a tree, menu or the like.'),
  'button-keys': rule('keyboard', 'apg', 'Enter or Space does not do what a click does.'),
  'link-keys': rule('keyboard', 'apg', 'Enter does not do what a click does.'),
  'checkbox-keys': rule('keyboard', 'apg', 'Space does not toggle a checkbox or a switch.'),
  'radio-keys': rule('keyboard', 'apg', 'The arrow keys do not move and choose.'),
  'disclosure-keys': rule('keyboard', 'apg', 'A press leaves `aria-expanded` as it was.'),
  'tabs-keys': rule('keyboard', 'apg', 'The arrow keys do not move, or no key selects.'),
  'toolbar-keys': rule('keyboard', 'apg', 'The arrow keys do not move.'),
  'menu-keys': rule('keyboard', 'apg', 'A menu does not open, take focus, move or close.'),
  'listbox-keys': rule('keyboard', 'apg', 'The arrow keys do not move, or no key selects.'),
  'combobox-keys': rule('keyboard', 'apg', 'Its list does not open, move, choose or close.'),
  'tree-keys': rule('keyboard', 'apg', 'The arrow keys do not move, open or close.'),
  'grid-keys': rule('keyboard', 'apg', 'The arrow keys do not move between cells.'),
  'slider-keys': rule('keyboard', 'apg', 'The arrow keys, Home or End do not set the value.'),
  'spinbutton-keys': rule('keyboard', 'apg', 'Up and Down do not step the value.'),
  'field-keys': wcag('keyboard', '2.1.1', 'A widget takes Space from a text field inside it.'),
  'tooltip-keys': rule('keyboard', 'apg', 'Escape does not dismiss a tooltip.'),
  'popover-keys': rule('keyboard', 'advice', 'Tab does not lead into a popover, or Escape out.'),
  'modal-focus': rule('keyboard', 'apg', 'A modal does not take focus.'),
  'modal-containment': rule('keyboard', 'apg', 'Tab leaves a modal for the page behind.'),
  'modal-escape': rule('keyboard', 'apg', 'Escape does not close a modal.'),
  'modal-return': rule('keyboard', 'apg', 'A closed modal does not give focus back.'),
  'not-checked': rule(null, 'test', 'Something could not be checked. A note.'),
  'bad-parameters': rule(null, 'test', '`parameters.workshop` is not valid.'),
  'needless-waiver': rule(null, 'test', 'A waiver has no error to waive.'),
} satisfies Record<string, Rule>;

export type RuleId = keyof typeof RULES;

export function ruleNamed(id: string): Rule | undefined {
  return Object.entries(RULES).find(([name]) => name === id)?.[1];
}
