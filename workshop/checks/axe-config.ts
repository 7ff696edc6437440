import type { Spec } from 'axe-core';
import { COMPOSITE, CONTROL, MEMBER, NATIVE_CONTROL, isTabStop, shown } from './elements.ts';

/** React sets `onclick` on whatever has an `onClick`, and on the container that it renders into. */
function isClickable(node: Element): boolean {
  const isReactRoot = Object.keys(node).some((key) => key.startsWith('__reactContainer'));
  return node instanceof HTMLElement && node.onclick !== null && !isReactRoot;
}

function tabStops(root: Element): HTMLElement[] {
  const all = root instanceof HTMLElement ? [root, ...shown(root, '*')] : [];
  return all.filter(isTabStop);
}

function hasKeyHandler(node: Element | null): boolean {
  if (!node) return false;
  const props: unknown = Object.entries(node).find(([key]) => key.startsWith('__reactProps'))?.[1];
  const handles = Object.keys(props ?? {}).some((name) => name.startsWith('onKey'));
  return handles || hasKeyHandler(node.parentElement);
}

/** The browser turns keys into clicks only on native controls. Anything else needs a handler. */
function takesKeys(node: HTMLElement): boolean {
  if (node.matches(`${NATIVE_CONTROL}, label`)) return true;
  const composite = node.closest(COMPOSITE);
  const inComposite = composite !== null && node.closest(MEMBER) !== null;
  const reachable = inComposite ? tabStops(composite).length > 0 : isTabStop(node);
  return reachable && hasKeyHandler(node);
}

function isOperable(node: Element): boolean {
  if (!(node instanceof HTMLElement) || takesKeys(node)) return true;
  // A container may listen on behalf of the controls inside it, but is not itself a row.
  if (node.matches(`${CONTROL}, ${MEMBER}`)) return false;
  const controls = shown(node, `${CONTROL}, ${MEMBER}`);
  return controls.length > 0 && controls.every(takesKeys);
}

const KEYBOARD_TAGS = ['cat.keyboard', 'wcag2a', 'wcag211'];
const KEYBOARD_HELP = 'https://www.w3.org/WAI/WCAG22/Understanding/keyboard';

/** Stock axe, its WCAG 2.2 AA rules (off by default), and two rules for keyboard access. */
export const axeConfig: Spec = {
  checks: [
    {
      id: 'keyboard-operable',
      evaluate: isOperable,
      metadata: {
        impact: 'critical',
        messages: {
          pass: 'The keyboard can operate it',
          fail: 'Make it a <button>, or give it a role, a tab stop and a key handler',
        },
      },
    },
    {
      id: 'one-tab-stop',
      evaluate: (node) => tabStops(node).length === 1,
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
    { id: 'target-size', enabled: true },
    {
      id: 'click-needs-keyboard',
      selector: '*',
      matches: isClickable,
      any: ['keyboard-operable'],
      tags: KEYBOARD_TAGS,
      metadata: {
        description: 'Ensure that whatever can be clicked also works by keyboard',
        help: 'Something clickable must be operable by keyboard',
        helpUrl: KEYBOARD_HELP,
      },
    },
    {
      id: 'single-tab-stop',
      selector: '[role="tree"], [role="listbox"]',
      any: ['one-tab-stop'],
      tags: KEYBOARD_TAGS,
      metadata: {
        description: 'Ensure that a tree or listbox is one stop in the Tab order',
        help: 'A tree or listbox must have exactly one tab stop',
        helpUrl: KEYBOARD_HELP,
      },
    },
  ],
};
