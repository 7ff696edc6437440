import { CONTROL, MEMBER, shown } from '../../checks/elements.ts';

export interface ControlKind {
  /** Controls with the same key are styled by the same rules. */
  key: string;
  label: string;
}

const NAMES: Record<string, string> = {
  a: 'link',
  input: 'text field',
  textarea: 'text area',
  spinbutton: 'number field',
  treeitem: 'tree row',
};

const FLAGS = ['disabled', 'invalid', 'selected', 'pressed'];

export function kindOf(control: HTMLElement): ControlKind {
  const isTyped = control.matches('input:is([type=checkbox], [type=radio], [type=range])');
  const name = control.role ?? (isTyped ? control.getAttribute('type') : null) ?? control.localName;
  const label = [
    ...FLAGS.filter((flag) => control.getAttribute(`aria-${flag}`) === 'true'),
    control.dataset.variant,
    NAMES[name] ?? name,
  ]
    .filter(Boolean)
    .join(' ');
  return { key: `${label} ${control.className}`, label };
}

export function middleOf(element: Element): { x: number; y: number } {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: left + width / 2, y: top + height / 2 };
}

/** The controls that a pointer can reach without scrolling. */
export function controlsIn(canvas: Element): HTMLElement[] {
  return shown(canvas, `${CONTROL}, ${MEMBER}`).filter((control) => {
    const { x, y } = middleOf(control);
    return !control.matches(':disabled') && control.contains(document.elementFromPoint(x, y));
  });
}
