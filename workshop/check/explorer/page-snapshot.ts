import { COMPOSITES, DIALOGS } from '../../contract/roles.ts';
import type { PageElement, SnapshotData } from '../../page/snapshot.ts';

/** What is on the page at one moment, with the questions that the patterns ask of it. */
export class PageSnapshot {
  private readonly byId: Map<number, PageElement>;
  /** What a user can get at: nothing behind a modal. */
  readonly elements: PageElement[];

  /** `same` is an earlier snapshot with the very same elements. */
  constructor(
    private readonly data: SnapshotData,
    same?: PageSnapshot,
  ) {
    this.byId = same?.byId ?? new Map(data.elements.map((element) => [element.id, element]));
    this.elements = same?.elements ?? data.elements.filter(({ isBehindModal }) => !isBehindModal);
  }

  next(data: SnapshotData): PageSnapshot {
    return new PageSnapshot(data, data.elements === this.data.elements ? this : undefined);
  }

  get(id: number | string | null | undefined): PageElement | undefined {
    return typeof id === 'number' ? this.byId.get(id) : undefined;
  }

  /** The element with DOM focus. */
  get focused(): PageElement | undefined {
    return this.get(this.data.focus);
  }

  /** Where the user is: the active descendant, or else the element with DOM focus. */
  get current(): PageElement | undefined {
    return this.get(this.data.activeDescendant) ?? this.focused;
  }

  /** Focus has gone past the first or the last tab stop. */
  get hasLeft(): boolean {
    return typeof this.data.focus === 'string';
  }

  get isFocusOnBody(): boolean {
    return this.data.focus === null;
  }

  get modal(): PageElement | undefined {
    return this.get(this.data.modal);
  }

  /** One comes and goes with focus and with any key, which is no work of that key's. */
  get hasTooltip(): boolean {
    return this.withRole('tooltip').length > 0;
  }

  isInert({ id }: PageElement): boolean {
    return this.data.inert.includes(id);
  }

  /** The stops that focus is meant to rest on. */
  get tabStops(): PageElement[] {
    return this.elements.filter(
      ({ isTabStop, isFocusGuard, isAriaHidden }) => isTabStop && !isFocusGuard && !isAriaHidden,
    );
  }

  /** The element itself, then each one around it. */
  ancestry(element: PageElement | undefined): PageElement[] {
    return element ? [element, ...this.ancestry(this.get(element.parent))] : [];
  }

  closest(element: PageElement | undefined, roles: string[]): PageElement | undefined {
    return this.ancestry(element).find(({ role }) => roles.includes(role));
  }

  contains(outer: PageElement, inner: PageElement | undefined): boolean {
    return this.ancestry(inner).some(({ id }) => id === outer.id);
  }

  inside(outer: PageElement): PageElement[] {
    return this.elements.filter((each) => each.id !== outer.id && this.contains(outer, each));
  }

  withRole(...roles: string[]): PageElement[] {
    return this.elements.filter((each) => roles.includes(each.role) && !each.isAriaHidden);
  }

  /** The composite widget that an element is part of. */
  owner(element: PageElement): PageElement | undefined {
    return this.closest(this.get(element.parent), COMPOSITES);
  }

  /** A widget's own parts, without those of a widget inside it. */
  members(widget: PageElement, roles: string[]): PageElement[] {
    return this.withRole(...roles).filter((each) => this.owner(each)?.id === widget.id);
  }

  /** The expanded control that names this popup, or the only one that could have opened it. */
  openerOf(popup: PageElement): PageElement | undefined {
    const own = [...this.ancestry(popup).map(({ id }) => id), popup.layer];
    const expanded = this.data.elements.filter(
      (each) => each.state.expanded === 'true' && !this.contains(popup, each),
    );
    const unnamed = expanded.filter(({ state, role }) => state.haspopup || role === 'combobox');
    return (
      expanded.find(({ controls }) => controls.some((id) => own.includes(id))) ??
      (unnamed.length === 1 ? unnamed[0] : undefined)
    );
  }

  /** The combobox whose keys move in this widget. One in a dialog that it opens has its own. */
  comboboxOf(widget: PageElement): PageElement | undefined {
    const around = this.ancestry(widget).map(({ id }) => id);
    const dialog = this.closest(widget, DIALOGS);
    const hasOwnFocus = !!dialog && this.inside(widget).some(({ isTabStop }) => isTabStop);
    return this.data.elements.find(
      (each) =>
        ['combobox', 'searchbox', 'textbox'].includes(each.role) &&
        !(hasOwnFocus && !this.contains(dialog, each)) &&
        (each.controls.some((id) => around.includes(id)) ||
          (each.state.expanded === 'true' && widget.role === 'listbox' && widget.layer !== null)),
    );
  }
}

export const isChosen = (element?: PageElement): boolean =>
  [element?.state.selected, element?.state.checked].includes('true');
