export const CHECK_IDS = [
  ...['play', 'console', 'state', 'snapshot'],
  ...['axe', 'layout', 'focus', 'keyboard'],
] as const;

export type CheckId = (typeof CHECK_IDS)[number];

export interface Rule {
  /** Null for a rule that any check can raise. */
  check: CheckId | null;
  /** Its WCAG success criterion, if it has one. */
  wcag?: string;
  /** What it finds, for the manual. */
  finds: string;
}

const rule = (check: Rule['check'], finds: string, wcag?: string): Rule => ({ check, finds, wcag });

/** Every rule of ours. Axe's rules keep axe's ids. */
export const RULES = {
  'not-drawn': rule('play', 'The story throws as it loads or renders, in any mode.'),
  'play-failed': rule('play', 'The play throws in the first mode.'),
  'page-lost': rule('play', 'The page hangs, crashes or goes to another address.'),
  'no-assertion': rule('play', 'Under `strict`, there is no play, or it calls no `expect`.'),
  'uncaught-error': rule('console', 'An error or a rejection is not caught.'),
  'console-message': rule('console', 'An error or a warning is logged. A note, unless `strict`.'),
  'wrong-state': rule('state', 'The story does not end in the state that it declares.'),
  'no-state': rule('state', 'Under `strict`, it shows a `data-state` and declares none.'),
  'tree-changed': rule('snapshot', 'The accessibility tree differs from its snapshot.', '4.1.2'),
  'tree-not-pinned': rule('snapshot', 'Under `strict`, there is no accessibility snapshot.'),
  'sideways-overflow': rule(
    'layout',
    'At 320 px, the page or a region scrolls sideways.',
    '1.4.10',
  ),
  'text-cut-narrow': rule('layout', 'At 320 px, text is cut off.', '1.4.10'),
  'text-cut-enlarged': rule('layout', 'At 200% text size, text is cut off.', '1.4.4'),
  'hover-contrast': rule('layout', 'Text loses its contrast under the pointer.', '1.4.3'),
  'focus-ring-missing': rule('focus', 'No pixel changes when a control takes focus.', '2.4.7'),
  'focus-ring-faint': rule('focus', 'What changes has less than 3:1 contrast.', '1.4.11'),
  'focus-ring-clipped': rule('focus', 'The outline is clipped away or covered.', '2.4.7'),
  'focus-ring-forced-colors': rule('focus', 'The ring vanishes in forced colours.', '2.4.7'),
  'focus-transparent': rule('focus', 'A control with focus is at `opacity: 0`.', '2.4.7'),
  'focus-obscured': rule('focus', 'A sticky or fixed element hides the focused one.', '2.4.11'),
  unreachable: rule('keyboard', 'Tab or Shift+Tab never reaches a control.', '2.1.1'),
  'keyboard-trap': rule('keyboard', 'Focus goes in, and no usual key gets it out.', '2.1.2'),
  'tab-order': rule('keyboard', 'Tab goes against the order in which things are drawn.', '2.4.3'),
  'needless-stop': rule('keyboard', 'A tab stop has no role and nothing to do. A note.', '2.4.3'),
  'access-key': rule('keyboard', 'An `accesskey` may take a screen reader’s key. A note.'),
  'focus-lost': rule('keyboard', 'After a press, focus falls to `<body>`.', '2.4.3'),
  'pointer-only': rule('keyboard', 'A click does something that no key does.', '2.1.1'),
  'hover-only': rule('keyboard', 'Something appears under the pointer, and for no key.', '2.1.1'),
  'documented-key': rule('keyboard', 'A line of a key table is untrue, or cannot fail.', '2.1.1'),
  'many-tab-stops': rule(
    'keyboard',
    'Tab stops at each item of a tree, menu or the like.',
    '2.4.3',
  ),
  'button-keys': rule('keyboard', 'Enter or Space does not do what a click does.', '2.1.1'),
  'link-keys': rule('keyboard', 'Enter does not do what a click does.', '2.1.1'),
  'checkbox-keys': rule('keyboard', 'Space does not toggle a checkbox or a switch.', '2.1.1'),
  'radio-keys': rule('keyboard', 'The arrow keys do not move and choose.', '2.1.1'),
  'disclosure-keys': rule('keyboard', 'A press leaves `aria-expanded` as it was.', '4.1.2'),
  'tabs-keys': rule('keyboard', 'The arrow keys do not move, or no key selects.', '2.1.1'),
  'toolbar-keys': rule('keyboard', 'The arrow keys do not move.', '2.1.1'),
  'menu-keys': rule('keyboard', 'A menu does not open, take focus, move or close.', '2.1.1'),
  'listbox-keys': rule('keyboard', 'The arrow keys do not move, or no key selects.', '2.1.1'),
  'combobox-keys': rule('keyboard', 'Its list does not open, move, choose or close.', '2.1.1'),
  'tree-keys': rule('keyboard', 'The arrow keys do not move, open or close.', '2.1.1'),
  'grid-keys': rule('keyboard', 'The arrow keys do not move between cells.', '2.1.1'),
  'slider-keys': rule('keyboard', 'The arrow keys, Home or End do not set the value.', '2.1.1'),
  'spinbutton-keys': rule('keyboard', 'Up and Down do not step the value.', '2.1.1'),
  'tooltip-keys': rule('keyboard', 'Escape does not dismiss a tooltip.', '1.4.13'),
  'popover-keys': rule('keyboard', 'Tab does not lead into a popover, or Escape out.', '2.4.3'),
  'modal-focus': rule('keyboard', 'A modal does not take focus.', '2.4.3'),
  'modal-containment': rule('keyboard', 'Tab leaves a modal for the page behind.', '2.4.3'),
  'modal-escape': rule('keyboard', 'Escape does not close a modal.', '2.1.2'),
  'modal-return': rule('keyboard', 'A closed modal does not give focus back.', '2.4.3'),
  'not-checked': rule(null, 'Something could not be checked. A note.'),
  'bad-parameters': rule(null, '`parameters.workshop` is not valid.'),
  'needless-waiver': rule(null, 'A waiver has no error to waive.'),
} satisfies Record<string, Rule>;

export type RuleId = keyof typeof RULES;

export function ruleNamed(id: string): Rule | undefined {
  return Object.entries(RULES).find(([name]) => name === id)?.[1];
}
