import { expect, userEvent } from '@storybook/test';
import { listIn, type Canvas, type ListDriver } from '../support/list-driver.ts';

export interface TreeDriver extends ListDriver {
  isOpen(name: string, isOpen?: boolean): Promise<void>;
  clickChevron(name: string): Promise<void>;
  openMenu(name: string): Promise<void>;
  /** Clicks a line of a row's menu. */
  choose(name: string, action: string): Promise<void>;
  /** Asserts a row's level, its position among its siblings, and their number. */
  isAt(name: string, level: number, position: number, setSize: number): Promise<void>;
}

export function treeIn(canvas: Canvas): TreeDriver {
  const tree = listIn(canvas, 'tree');
  const openMenu = (name: string): Promise<void> =>
    userEvent.click(canvas.getByRole('button', { name: `Actions for ${name}` }));
  return {
    ...tree,
    openMenu,
    choose: async (name, action) => {
      await openMenu(name);
      await userEvent.click(canvas.getByRole('menuitem', { name: action }));
    },
    isOpen: (name, isOpen = true) => expect(tree.row(name).ariaExpanded).toBe(String(isOpen)),
    // The chevron is for pointers only, so it has no role to find it by.
    clickChevron: (name) => userEvent.click(tree.row(name).firstElementChild ?? document.body),
    isAt: (name, ...place) => {
      const { ariaLevel, ariaPosInSet, ariaSetSize } = tree.row(name);
      return expect([ariaLevel, ariaPosInSet, ariaSetSize].map(Number)).toEqual(place);
    },
  };
}
