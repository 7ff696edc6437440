import type { Spec } from 'axe-core';
import { isClickable, isOperable } from './click-needs-keyboard.ts';
import { hasOneTabStop } from './single-tab-stop.ts';

const tags = ['cat.keyboard', 'wcag2a', 'wcag211'];
const helpUrl = 'https://www.w3.org/WAI/WCAG22/Understanding/keyboard';

/** `check` presses real keys, and would report each fault twice if these rules ran in its axe. */
const isInPanel = (): boolean => !('__workshopPage' in window);

export const keyboardRules: Spec = {
  checks: [
    {
      id: 'keyboard-operable',
      evaluate: isOperable,
      metadata: {
        impact: 'critical',
        messages: {
          pass: 'The keyboard can operate it',
          fail: 'Make it a <button>, or give it a role, a tab stop and a key handler',
          incomplete: 'It listens for the pointer. Make sure that some key does the same',
        },
      },
    },
    {
      id: 'one-tab-stop',
      evaluate: hasOneTabStop,
      metadata: {
        impact: 'serious',
        messages: {
          pass: 'It has one tab stop',
          fail: 'Give one row tabindex="0" and every other row tabindex="-1"',
        },
      },
    },
  ],
  rules: [
    {
      id: 'click-needs-keyboard',
      selector: '*',
      matches: (element) => isInPanel() && isClickable(element),
      any: ['keyboard-operable'],
      tags,
      metadata: {
        description: 'Ensure that whatever can be clicked also works by keyboard',
        help: 'Something clickable must be operable by keyboard',
        helpUrl,
      },
    },
    {
      id: 'single-tab-stop',
      selector: '[role="tree"], [role="listbox"]',
      matches: isInPanel,
      any: ['one-tab-stop'],
      tags,
      metadata: {
        description: 'Ensure that a tree or listbox is one stop in the Tab order',
        help: 'A tree or listbox must have exactly one tab stop',
        helpUrl,
      },
    },
  ],
};
