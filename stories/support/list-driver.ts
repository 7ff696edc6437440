import { expect, userEvent, waitFor } from '@storybook/test';
import type { KeyContext } from '../../workshop/contract/key-table.ts';

export type Canvas = KeyContext['canvas'];

export interface ListDriver {
  list(): HTMLElement;
  row(name: string): HTMLElement;
  rows(): HTMLElement[];
  click(name: string): Promise<void>;
  /**
   * Presses keys, in user-event's notation, and asserts which row then has focus. `{Forward}` and
   * `{Back}` are Right and Left, or the other way round in right-to-left text.
   */
  press(keys: string, focused: string): Promise<void>;
  hasFocus(name: string): Promise<void>;
  shows(...names: string[]): Promise<void>;
  hasSelected(...names: string[]): Promise<void>;
  /** Waits until the status region says exactly this. */
  announces(text: string): Promise<void>;
}

const texts = (rows: HTMLElement[]): string[] =>
  // The `*` is an option's indicator, which is not part of its name.
  rows.map((row) => row.textContent.replace(/^\*/, ''));

export function listIn(canvas: Canvas, role: 'tree' | 'listbox'): ListDriver {
  const rowRole = role === 'tree' ? 'treeitem' : 'option';
  const list = (): HTMLElement => canvas.getByRole(role);
  const row = (name: string): HTMLElement => canvas.getByRole(rowRole, { name });
  const rows = (): HTMLElement[] => canvas.queryAllByRole(rowRole);
  const hasFocus = (name: string): Promise<void> => expect(row(name)).toHaveFocus();
  return {
    list,
    row,
    rows,
    hasFocus,
    click: (name) => userEvent.click(row(name)),
    press: async (keys, focused) => {
      const arrows = ['{ArrowRight}', '{ArrowLeft}'];
      const [forward = '', back = ''] = list().matches(':dir(rtl)') ? arrows.reverse() : arrows;
      await userEvent.keyboard(keys.replaceAll('{Forward}', forward).replaceAll('{Back}', back));
      await hasFocus(focused);
    },
    shows: (...names) => expect(texts(rows())).toEqual(names),
    hasSelected: (...names) =>
      expect(texts(canvas.queryAllByRole(rowRole, { selected: true }))).toEqual(names),
    announces: (text) => waitFor(() => expect(canvas.getByRole('status').textContent).toBe(text)),
  };
}
