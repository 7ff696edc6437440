// Help for the keyboard rules about getting to a control, and away again.
import { page } from './example.ts';

export const REACH_HELP = {
  unreachable: {
    why: 'People who use a keyboard, a switch or a screen reader cannot get to the control at all.',
    fix: 'Use a native control, and take off a `tabindex` of -1. In a widget, keep `tabindex="0"` on one item.',
    example: page(`
- <button tabindex="-1" onclick="this.textContent = 'Saved'">Save</button>
+ <button onclick="this.textContent = 'Saved'">Save</button>
`),
  },
  'keyboard-trap': {
    why: 'A keyboard user who gets in cannot get out, and has to reload the page.',
    fix: 'Let Tab through. If the control needs that key, as an editor does, let Escape leave it.',
    example: page(`
- <input aria-label="Name" onkeydown="if (event.key === 'Tab') event.preventDefault()">
+ <input aria-label="Name">
  <button>Save</button>
`),
  },
  'tab-order': {
    why: 'Sighted keyboard users expect Tab to go the way that they read, and lose their place when it jumps.',
    fix: 'Put the elements in reading order in the markup. Use no positive `tabindex`, and no CSS that reorders controls.',
    example: page(`
- <p><label>Name <input tabindex="3"></label></p>
- <p><label>Street <input tabindex="1"></label></p>
- <p><label>Town <input tabindex="2"></label></p>
+ <p><label>Name <input></label></p>
+ <p><label>Street <input></label></p>
+ <p><label>Town <input></label></p>
`),
  },
  'needless-stop': {
    why: 'Each stop costs a keyboard user a press, and this one gives nothing for it. Screen readers can read text without it.',
    fix: 'Remove the `tabindex`.',
    example: page(`
- <p tabindex="0">Figs are in season.</p>
+ <p>Figs are in season.</p>
`),
  },
  'access-key': {
    why: 'The same keys may belong to the browser or to a screen reader, whose users then lose one or the other.',
    fix: 'Remove the `accesskey`, or let people choose their own shortcuts.',
    example: page(`
- <button accesskey="s">Save</button>
+ <button>Save</button>
`),
  },
  'focus-lost': {
    why: 'Focus falls to the page, so a screen reader goes silent and a keyboard user may have to start again from the top.',
    fix: 'Move focus before its element goes. Use `aria-disabled` for a button that is disabled by its own press.',
    example: page(`
- <button onclick="this.disabled = true">Send</button>
+ <button onclick="this.ariaDisabled = 'true'">Send</button>
`),
  },
  'pointer-only': {
    why: 'People who cannot use a pointer cannot do this at all.',
    fix: 'Make it a `<button>`, or put one in it that does the same.',
    example: page(`
- <div onclick="this.textContent = 'Saved'">Save</div>
+ <button onclick="this.textContent = 'Saved'">Save</button>
`),
  },
  'hover-only': {
    why: 'Keyboard users never see what appears, and so cannot use it.',
    fix: 'Show it on `:focus-within` too, from an element that takes focus.',
    example: page(`
  <style>
    li button { visibility: hidden }
-   li:hover button { visibility: visible }
+   li:is(:hover, :focus-within) button { visibility: visible }
  </style>
  <ul><li><a href="/7">Invoice 7</a> <button>Remove</button></li></ul>
`),
  },
  'many-tab-stops': {
    why: 'A keyboard user has to press Tab once for each item to get past the widget.',
    fix: 'Give one item `tabindex="0"` and the others -1, and move that stop with the arrow keys.',
    example: page(`
  <div role="tablist">
    <button role="tab" aria-selected="true">Figs</button>
-   <button role="tab" aria-selected="false">Plums</button>
+   <button role="tab" aria-selected="false" tabindex="-1">Plums</button>
  </div>
  <script>
    const tabs = [...document.querySelectorAll('[role=tab]')];
    for (const [at, tab] of tabs.entries()) {
      tab.onkeydown = ({ key }) => {
        if (key === 'ArrowRight' || key === 'ArrowLeft') tabs[1 - at].focus();
      };
      tab.onfocus = () => {
        for (const each of tabs) each.ariaSelected = each === tab;
+       for (const each of tabs) each.tabIndex = each === tab ? 0 : -1;
      };
    }
  </script>
`),
  },
  'field-keys': {
    why: 'Nobody can type a space in the field, because the widget around it takes that key.',
    fix: 'In the widget’s handler, leave alone the keys that come from a field.',
    example: page(`
  <div role="tree" aria-label="Files">
    <div role="treeitem" aria-selected="false" tabindex="0">
      Notes <input aria-label="Tag" size="8">
    </div>
  </div>
  <script>
    const row = document.querySelector('[role=treeitem]');
    row.onkeydown = (event) => {
+     if (event.target !== row) return;
      if (event.key !== ' ') return;
      event.preventDefault();
      row.ariaSelected = 'true';
    };
  </script>
`),
  },
};
