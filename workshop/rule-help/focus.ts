// Help for the rules of the focus check.
import { page } from './example.ts';

export const FOCUS_HELP = {
  'focus-ring-missing': {
    why: 'Sighted keyboard users cannot tell where they are, or what Enter will do.',
    fix: 'Give the control a `:focus-visible` outline. With `aria-activedescendant`, mark the item that it names.',
    example: page(`
  <style>
    button { outline: none }
+   button:focus-visible { outline: 2px solid #036; outline-offset: 2px }
  </style>
  <button>Save</button>
`),
  },
  'focus-ring-faint': {
    why: 'A faint ring is no ring to someone with low vision, or to anyone in sunlight.',
    fix: 'Use a colour with 3:1 against what is next to it. A half-transparent ring is the usual cause.',
    example: page(`
  <style>
-   a:focus-visible { outline: 2px solid #00336633 }
+   a:focus-visible { outline: 2px solid #003366 }
  </style>
  <a href="/figs">Figs</a>
`),
  },
  'focus-ring-clipped': {
    why: 'The ring exists, but a keyboard user cannot see it, because something around the control cuts it off.',
    fix: 'Leave room for the ring, or draw it inside with a negative `outline-offset`. Take what is closed out of the Tab order.',
    example: page(`
  <style>
    div { width: fit-content; overflow: hidden }
    button { display: block }
-   button:focus-visible { outline: 2px solid; outline-offset: 2px }
+   button:focus-visible { outline: 2px solid; outline-offset: -4px }
  </style>
  <div><button>Save</button></div>
`),
  },
  'focus-ring-forced-colors': {
    why: 'High-contrast themes drop shadows and backgrounds, so the people who most need a ring get none.',
    fix: 'Keep a transparent outline, which forced colours make visible.',
    example: page(`
  <style>
    a:focus-visible {
      box-shadow: 0 0 0 3px #04c;
-     outline: none;
+     outline: 2px solid transparent;
    }
  </style>
  <a href="/figs">Figs</a>
`),
  },
  'focus-transparent': {
    why: 'A keyboard user lands on a control that cannot be seen, and may press it unawares.',
    fix: 'Show it on `:focus-visible` as well as on `:hover`.',
    example: page(`
  <style>
-   button:not(:hover) { opacity: 0 }
+   button:not(:hover, :focus-visible) { opacity: 0 }
  </style>
  <p>Invoice 7 <button>Remove</button></p>
`),
  },
  'focus-contrast': {
    why: 'A keyboard user with low vision cannot read the very control that they are on.',
    fix: 'Keep 4.5:1 between the text and its background in the `:focus` colours too.',
    example: page(`
  <style>
-   a:focus { color: #bbb }
+   a:focus { color: #036 }
  </style>
  <a href="/figs">Figs</a>
`),
  },
  'focus-obscured': {
    why: 'The browser scrolls a control just into the window, where a sticky bar covers it, so a keyboard user loses sight of focus.',
    fix: 'Set `scroll-padding` on what scrolls, to the size of the bar.',
    example: page(`
  <style>
    header { position: sticky; top: 0; height: 200px; background: white }
    a { display: block; margin-bottom: 40px }
+   html { scroll-padding-top: 210px }
  </style>
  <header>Shop</header>
  <script>
    for (let row = 1; row <= 20; row++)
      document.body.insertAdjacentHTML('beforeend', '<a href="/figs">Figs</a>');
  </script>
`),
  },
};
