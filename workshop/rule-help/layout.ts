// Help for the rules of the layout check.
import { page } from './example.ts';

export const LAYOUT_HELP = {
  'sideways-overflow': {
    why: 'People on a phone, and people who zoom to 400%, have to scroll sideways for every line that they read.',
    fix: 'Let it wrap or shrink. Put what needs its width, such as a table, in a focusable region that scrolls.',
    example: page(`
- <p style="width: 500px">
+ <p style="max-width: 500px">
    Figs and plums are in season from now until the end of the autumn.
  </p>
`),
  },
  'text-cut-narrow': {
    why: 'People on a phone, and people who zoom in, cannot read the part that is cut off.',
    fix: 'Let the text wrap, and give its box no fixed size.',
    example: page(`
- <p style="overflow: hidden; white-space: nowrap">
+ <p style="overflow: hidden">
    Figs and plums are in season from now until the end of the autumn.
  </p>
`),
  },
  'text-cut-enlarged': {
    why: 'People with low vision enlarge the text, and a box of a fixed height then hides some of it.',
    fix: 'Use `min-height` in place of `height`, or size the box in `em`.',
    example: page(`
- <p style="width: 200px; height: 20px; overflow: hidden">
+ <p style="width: 200px; min-height: 20px; overflow: hidden">
    Figs are in season.
  </p>
`),
  },
  'hover-contrast': {
    why: 'People who magnify the screen read what is under the pointer, which is just where this text fades.',
    fix: 'Keep 4.5:1 between the text and its background in the `:hover` colours too.',
    example: page(`
  <style>
-   a:hover { color: #bbb }
+   a:hover { color: #036 }
  </style>
  <a href="/figs">Figs</a>
`),
  },
};
