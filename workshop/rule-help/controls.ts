// Help for the keyboard rules about single controls.
import { page } from './example.ts';

export const CONTROL_HELP = {
  'button-keys': {
    why: 'Keyboard and screen reader users press a button with Enter or with Space. A role alone gives it neither.',
    fix: 'Use a `<button>`, which has both keys.',
    example: page(`
- <div role="button" tabindex="0" onclick="this.textContent = 'Saved'">Save</div>
+ <button onclick="this.textContent = 'Saved'">Save</button>
`),
  },
  'link-keys': {
    why: 'Keyboard and screen reader users follow a link with Enter. A role alone does not give it that key.',
    fix: 'Use an `<a>` with an `href`.',
    example: page(`
- <span role="link" tabindex="0" onclick="location.href = '#help'">Help</span>
+ <a href="#help">Help</a>
`),
  },
  'checkbox-keys': {
    why: 'Keyboard and screen reader users toggle a checkbox or a switch with Space, and cannot change this one.',
    fix: 'Use `<input type="checkbox">`, with `role="switch"` if it is one.',
    example: page(`
- <div role="switch" aria-checked="false" tabindex="0" onclick="this.ariaChecked = 'true'">Fast</div>
+ <label><input type="checkbox" role="switch"> Fast</label>
`),
  },
  'disclosure-keys': {
    why: 'A screen reader goes on saying “collapsed”, so its user does not know that anything has opened.',
    fix: 'Change `aria-expanded` with the content, or use `<details>`.',
    example: page(`
  <button aria-expanded="false">Shipping</button>
  <p hidden>Two days</p>
  <script>
    const button = document.querySelector('button');
    const text = document.querySelector('p');
    button.onclick = () => {
      text.hidden = !text.hidden;
+     button.ariaExpanded = !text.hidden;
    };
  </script>
`),
  },
  'slider-keys': {
    why: 'Dragging is the only way to set it, which shuts out keyboard users and anyone with a tremor.',
    fix: 'Use `<input type="range">`, or handle the arrow keys, Home and End.',
    example: page(`
- <div role="slider" tabindex="0" aria-label="Volume"
-   aria-valuemin="0" aria-valuemax="9" aria-valuenow="5">5</div>
+ <input type="range" aria-label="Volume" min="0" max="9" value="5">
`),
  },
  'spinbutton-keys': {
    why: 'A screen reader announces a spin button, so its user expects Up and Down to step the value.',
    fix: 'Use `<input type="number">`, or handle those two keys.',
    example: page(`
- <div role="spinbutton" tabindex="0" aria-label="Guests"
-   aria-valuemin="1" aria-valuemax="9" aria-valuenow="2">2</div>
+ <input type="number" aria-label="Guests" min="1" max="9" value="2">
`),
  },
};
