/** Widgets that take one tab stop, and inside which the arrow keys move. */
export const COMPOSITES = [
  'tree',
  'listbox',
  'menu',
  'menubar',
  'tablist',
  'radiogroup',
  'toolbar',
  'grid',
  'treegrid',
];

export const MENU_ITEMS = ['menuitem', 'menuitemcheckbox', 'menuitemradio'];
export const CELLS = ['gridcell', 'columnheader', 'rowheader'];
export const MEMBERS = ['treeitem', 'option', 'tab', 'radio', ...MENU_ITEMS];
export const DIALOGS = ['dialog', 'alertdialog'];
export const POPUPS = [...DIALOGS, 'menu', 'listbox'];

/** Controls that keep the arrow keys for their own value. */
export const FIELDS = ['textbox', 'searchbox', 'combobox', 'spinbutton', 'slider'];

export const CONTROLS = ['button', 'link', 'checkbox', 'switch', ...FIELDS, ...MEMBERS];
