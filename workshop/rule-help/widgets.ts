// Help for the keyboard rules about widgets that the arrow keys move in.
import { page } from './example.ts';

export const WIDGET_HELP = {
  'radio-keys': {
    why: 'Tab stops at one radio of a group, so without the arrow keys a keyboard user cannot choose another.',
    fix: 'Use `<input type="radio">` with a shared `name`.',
    example: page(`
  <div role="radiogroup" aria-label="Size">
-   <div role="radio" aria-checked="true" tabindex="0">Small</div>
-   <div role="radio" aria-checked="false" tabindex="-1">Large</div>
+   <label><input type="radio" name="size" checked> Small</label>
+   <label><input type="radio" name="size"> Large</label>
  </div>
`),
  },
  'tabs-keys': {
    why: 'Tab stops at the selected tab only, so without the arrow keys a keyboard user never sees the other panels.',
    fix: 'Move focus with Left and Right, wrapping at the ends. Select on focus, or with Enter and Space.',
    example: page(`
  <div role="tablist">
    <button role="tab" aria-selected="true">Figs</button>
    <button role="tab" aria-selected="false" tabindex="-1">Plums</button>
  </div>
  <script>
    const items = [...document.querySelectorAll('[role=tab]')];
    for (const [at, item] of items.entries()) {
+     item.onkeydown = ({ key }) => {
+       if (key === 'ArrowRight' || key === 'ArrowLeft') items[1 - at].focus();
+     };
      item.onfocus = () => {
        for (const each of items) each.tabIndex = each === item ? 0 : -1;
        for (const each of items) each.ariaSelected = each === item;
      };
    }
  </script>
`),
  },
  'toolbar-keys': {
    why: 'A screen reader announces a toolbar, so its user tries the arrow keys, and concludes that it has one button.',
    fix: 'Move focus with Left and Right, or use `role="group"` and leave each control a tab stop.',
    example: page(`
  <div role="toolbar" aria-label="Text">
    <button>Bold</button>
    <button tabindex="-1">Italic</button>
  </div>
  <script>
    const items = [...document.querySelectorAll('button')];
    for (const [at, item] of items.entries()) {
+     item.onkeydown = ({ key }) => {
+       if (key === 'ArrowRight' || key === 'ArrowLeft') items[1 - at].focus();
+     };
      item.onfocus = () => {
        for (const each of items) each.tabIndex = each === item ? 0 : -1;
      };
    }
  </script>
`),
  },
  'listbox-keys': {
    why: 'A listbox is one tab stop, so without Up and Down a keyboard user cannot get to the other options.',
    fix: 'Move with Up and Down, and select on focus or with Space. A `<select>` does all this.',
    example: page(`
  <div role="listbox" aria-label="Fruit">
    <div role="option" aria-selected="true" tabindex="0">Fig</div>
    <div role="option" aria-selected="false" tabindex="-1">Plum</div>
  </div>
  <script>
    const items = [...document.querySelectorAll('[role=option]')];
    for (const [at, item] of items.entries()) {
+     item.onkeydown = ({ key }) => {
+       if (key === 'ArrowDown' || key === 'ArrowUp') items[1 - at].focus();
+     };
      item.onfocus = () => {
        for (const each of items) each.tabIndex = each === item ? 0 : -1;
        for (const each of items) each.ariaSelected = each === item;
      };
    }
  </script>
`),
  },
  'tree-keys': {
    why: 'A tree is one tab stop, so without the arrow keys a keyboard user cannot get to its other rows, or open one.',
    fix: 'Move with Up, Down, Home and End. Open with Right, and close with Left.',
    example: page(`
  <div role="tree" aria-label="Files">
    <div role="treeitem" aria-selected="true" tabindex="0">Notes</div>
    <div role="treeitem" aria-selected="false" tabindex="-1">Plans</div>
  </div>
  <script>
    const items = [...document.querySelectorAll('[role=treeitem]')];
    for (const [at, item] of items.entries()) {
+     item.onkeydown = ({ key }) => {
+       if (key === 'ArrowDown' || key === 'ArrowUp') items[1 - at].focus();
+     };
      item.onfocus = () => {
        for (const each of items) each.tabIndex = each === item ? 0 : -1;
        for (const each of items) each.ariaSelected = each === item;
      };
    }
  </script>
`),
  },
  'grid-keys': {
    why: 'In a grid a screen reader hands the arrow keys to the page. If the page ignores them, its user cannot read the cells.',
    fix: 'Move between cells with the arrow keys. For data that is only read, use a plain `<table>`.',
    example: page(`
  <table role="grid" aria-label="Fruit">
    <tr><td tabindex="0">Fig</td></tr>
    <tr><td tabindex="-1">Plum</td></tr>
  </table>
  <script>
    const items = [...document.querySelectorAll('td')];
    for (const [at, item] of items.entries()) {
+     item.onkeydown = ({ key }) => {
+       if (key === 'ArrowDown' || key === 'ArrowUp') items[1 - at].focus();
+     };
      item.onfocus = () => {
        for (const each of items) each.tabIndex = each === item ? 0 : -1;
      };
    }
  </script>
`),
  },
};
