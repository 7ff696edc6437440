import { isTabStop } from '../page/controls.ts';
import { activeElement, contains, descendants, referenced } from '../page/dom.ts';

/** The controls whose popup holds the widget. A combobox keeps focus while its list is open. */
function controllersOf(widget: Element): Element[] {
  return descendants().filter((each) =>
    ['aria-controls', 'aria-owns']
      .flatMap((name) => referenced(each, name))
      .some((popup) => contains(popup, widget)),
  );
}

/** Where focus can be while keys operate a tree, a listbox, a menu or the like. */
export function waysInto(widget: Element): Element[] {
  const focused = activeElement();
  const own = [widget, ...descendants(widget)].filter(
    (each) => each === focused || isTabStop(each),
  );
  if (own.length > 0) return own;
  return controllersOf(widget).filter((each) =>
    each.matches('[aria-haspopup], [role=combobox], [role=searchbox], input'),
  );
}
