import { COMPOSITES } from '../../workshop/contract/roles.ts';
import { roleOf } from '../../workshop/page/controls.ts';
import { activeElement, ancestry } from '../../workshop/page/dom.ts';

/** In a tree, a listbox or a menu, letters are type-ahead, even when no row matches. */
function isTyping({ key, altKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
  const isCharacter = key.length === 1 && !altKey && !ctrlKey && !metaKey;
  return isCharacter && ancestry(activeElement()).some((each) => COMPOSITES.includes(roleOf(each)));
}

/** The preview passes every key that is pressed outside a text field to Storybook's shortcuts. */
export function leaveKeysToComponents(): void {
  const passOn = window.onkeydown;
  window.onkeydown = (event) => {
    if (!event.defaultPrevented && !isTyping(event)) passOn?.call(window, event);
  };
}
