import type { Item, PageView } from '../../page/view.ts';
import { COMPOSITES } from '../../contract/roles.ts';

/** What is on the page at one moment, with the questions that the patterns ask of it. */
export class View {
  private readonly byId: Map<number, Item>;
  /** What a user can get at: nothing behind a modal. */
  readonly items: Item[];

  constructor(private readonly page: PageView) {
    this.byId = new Map(page.items.map((item) => [item.id, item]));
    this.items = page.items.filter(({ isBehindModal }) => !isBehindModal);
  }

  get(id: number | string | null | undefined): Item | undefined {
    return typeof id === 'number' ? this.byId.get(id) : undefined;
  }

  /** The element with DOM focus. */
  get focused(): Item | undefined {
    return this.get(this.page.focus);
  }

  /** Where the user is: the active descendant, or else the element with DOM focus. */
  get current(): Item | undefined {
    return this.get(this.page.activeDescendant) ?? this.focused;
  }

  /** Focus has gone past the first or the last tab stop. */
  get hasLeft(): boolean {
    return typeof this.page.focus === 'string';
  }

  get modal(): Item | undefined {
    return this.get(this.page.modal);
  }

  /** The item itself, then each item around it. */
  ancestry(item: Item | undefined): Item[] {
    return item ? [item, ...this.ancestry(this.get(item.parent))] : [];
  }

  closest(item: Item | undefined, roles: string[]): Item | undefined {
    return this.ancestry(item).find(({ role }) => roles.includes(role));
  }

  contains(outer: Item, inner: Item | undefined): boolean {
    return this.ancestry(inner).some(({ id }) => id === outer.id);
  }

  inside(outer: Item): Item[] {
    return this.items.filter((item) => item.id !== outer.id && this.contains(outer, item));
  }

  withRole(...roles: string[]): Item[] {
    return this.items.filter((item) => roles.includes(item.role) && !item.isAriaHidden);
  }

  /** The composite widget that an item is part of. */
  owner(item: Item): Item | undefined {
    return this.closest(this.get(item.parent), COMPOSITES);
  }

  /** A widget's own parts, without those of a widget inside it. */
  members(widget: Item, roles: string[]): Item[] {
    return this.withRole(...roles).filter((item) => this.owner(item)?.id === widget.id);
  }

  /** The combobox whose popup this widget is. */
  comboboxOf(widget: Item): Item | undefined {
    const around = this.ancestry(widget).map(({ id }) => id);
    return this.page.items.find(
      ({ role, state, controls }) =>
        ['combobox', 'searchbox', 'textbox'].includes(role) &&
        (controls.some((id) => around.includes(id)) ||
          (state.expanded === 'true' && widget.role === 'listbox' && widget.layer !== null)),
    );
  }
}
