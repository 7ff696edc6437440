// Help for the keyboard rules about what opens over the page.
import { page } from './example.ts';

export const POPUP_HELP = {
  'menu-keys': {
    why: 'A screen reader announces a menu, so its user expects focus to go into it, the arrow keys to move, and Escape to close it.',
    fix: 'Focus the first item as it opens. Handle Up, Down and Enter, and on Escape or Tab close it and give focus back.',
    example: page(`
  <button aria-haspopup="menu" aria-expanded="false">Edit</button>
  <div role="menu" aria-label="Edit" hidden>
    <button role="menuitem" tabindex="-1">Cut</button>
  </div>
  <script>
    const [button, item] = document.querySelectorAll('button');
    const menu = document.querySelector('[role=menu]');
    function show(isOpen) {
      menu.hidden = !isOpen;
      button.ariaExpanded = isOpen;
      (isOpen ? item : button).focus();
    }
    button.onclick = () => show(true);
    item.onclick = () => show(false);
+   menu.onkeydown = ({ key }) => {
+     if (key === 'Escape' || key === 'Tab') show(false);
+   };
  </script>
`),
  },
  'combobox-keys': {
    why: 'A keyboard user cannot open the list, move in it or leave it, and so cannot choose from it.',
    fix: 'Open it with Down, move with Up and Down, choose with Enter and close with Escape. A `<select>` or a `<datalist>` does all this.',
    example: page(`
- <input role="combobox" aria-label="Fruit" aria-expanded="false" aria-controls="list"
-   onclick="this.ariaExpanded = 'true'; this.nextElementSibling.hidden = false">
- <div id="list" role="listbox" aria-label="Fruit" hidden><div role="option">Fig</div></div>
+ <select aria-label="Fruit"><option>Fig</option><option>Plum</option></select>
`),
  },
  'tooltip-keys': {
    why: 'A tooltip can cover what someone with a magnified screen is reading, and they cannot move it without moving focus.',
    fix: 'Hide it on Escape.',
    example: page(`
  <button aria-describedby="tip">Archive</button>
  <div id="tip" role="tooltip" style="position: absolute" hidden>Keeps a copy</div>
  <script>
    const button = document.querySelector('button');
    const tooltip = document.querySelector('#tip');
    button.onfocus = button.onmouseenter = () => (tooltip.hidden = false);
    button.onblur = button.onmouseleave = () => (tooltip.hidden = true);
+   button.onkeydown = ({ key }) => {
+     if (key === 'Escape') tooltip.hidden = true;
+   };
  </script>
`),
  },
  'popover-keys': {
    why: 'A keyboard user opens it and then cannot get into it, or cannot get it out of the way.',
    fix: 'Move focus into it or put it straight after its button, and close it on Escape. The `popover` attribute does both.',
    example: page(`
  <button aria-haspopup="dialog" aria-expanded="false">Filter</button>
  <div role="dialog" aria-label="Filter" style="position: absolute" hidden>
    <input aria-label="Name">
  </div>
  <script>
    const button = document.querySelector('button');
    const popover = document.querySelector('[role=dialog]');
    function show(isOpen) {
      popover.hidden = !isOpen;
      button.ariaExpanded = isOpen;
      (isOpen ? popover.querySelector('input') : button).focus();
    }
    button.onclick = () => show(popover.hidden);
+   popover.onkeydown = ({ key }) => {
+     if (key === 'Escape') show(false);
+   };
  </script>
`),
  },
  'modal-focus': {
    why: 'Focus stays on the page behind, so a screen reader says nothing and the keys go to controls that are covered.',
    fix: 'Focus something in the dialog as it opens. `<dialog>` with `showModal()` does that.',
    example: page(`
  <button>Rename</button>
  <div role="dialog" aria-modal="true" aria-label="Rename" hidden>
    <input aria-label="Name">
  </div>
  <script>
    const button = document.querySelector('button');
    const dialog = document.querySelector('[role=dialog]');
    button.onclick = () => {
      dialog.hidden = false;
+     dialog.querySelector('input').focus();
    };
    onkeydown = (event) => {
      if (dialog.hidden) return;
      if (event.key === 'Tab') event.preventDefault();
      if (event.key === 'Escape') {
        dialog.hidden = true;
        button.focus();
      }
    };
  </script>
`),
  },
  'modal-containment': {
    why: 'A keyboard user tabs out to controls that the dialog covers, and cannot see where they are.',
    fix: 'Make the page behind `inert`, or keep Tab among the dialog’s controls. `<dialog>` with `showModal()` does that.',
    example: page(`
  <button>Rename</button>
  <div role="dialog" aria-modal="true" aria-label="Rename" hidden>
    <input aria-label="Name">
  </div>
  <a href="/help">Help</a>
  <script>
    const button = document.querySelector('button');
    const dialog = document.querySelector('[role=dialog]');
    button.onclick = () => {
      dialog.hidden = false;
      dialog.querySelector('input').focus();
    };
    onkeydown = (event) => {
      if (dialog.hidden) return;
+     if (event.key === 'Tab') event.preventDefault();
      if (event.key === 'Escape') {
        dialog.hidden = true;
        button.focus();
      }
    };
  </script>
`),
  },
  'modal-escape': {
    why: 'Escape is how keyboard and screen reader users leave a dialog. Without it they have to hunt for a button.',
    fix: 'Close it on Escape. `<dialog>` with `showModal()` does that.',
    example: page(`
  <button>Rename</button>
  <div role="dialog" aria-modal="true" aria-label="Rename" hidden>
    <input aria-label="Name">
  </div>
  <script>
    const button = document.querySelector('button');
    const dialog = document.querySelector('[role=dialog]');
    button.onclick = () => {
      dialog.hidden = false;
      dialog.querySelector('input').focus();
    };
    onkeydown = (event) => {
      if (dialog.hidden) return;
      if (event.key === 'Tab') event.preventDefault();
+     if (event.key === 'Escape') {
+       dialog.hidden = true;
+       button.focus();
+     }
    };
  </script>
`),
  },
  'modal-return': {
    why: 'When the dialog closes, a keyboard user loses their place on the page.',
    fix: 'Give focus back to what opened it. `<dialog>` with `showModal()` does that.',
    example: page(`
  <button>Rename</button>
  <div role="dialog" aria-modal="true" aria-label="Rename" hidden>
    <input aria-label="Name">
  </div>
  <script>
    const button = document.querySelector('button');
    const dialog = document.querySelector('[role=dialog]');
    button.onclick = () => {
      dialog.hidden = false;
      dialog.querySelector('input').focus();
    };
    onkeydown = (event) => {
      if (dialog.hidden) return;
      if (event.key === 'Tab') event.preventDefault();
      if (event.key === 'Escape') {
        dialog.hidden = true;
+       button.focus();
      }
    };
  </script>
`),
  },
};
