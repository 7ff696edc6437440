// The two pages that several rules take as their example, each time without another of its parts.
import { pageExample, type Example } from '../../model/example.ts';

/** A line that the failing page lacks is marked as added. */
const markOf = (isLacking: boolean): string => (isLacking ? '+' : ' ');

/** A widget of two items, which are the elements with a `tabindex`. */
export function rovingExample(
  markup: string,
  [next, previous]: [string, string],
  lacks: 'keys' | 'roving' = 'keys',
): Example {
  const [keys, roving] = [markOf(lacks === 'keys'), markOf(lacks === 'roving')];
  const selecting = '\n        for (const each of items) each.ariaSelected = each === item;';
  return pageExample(`${markup.trimEnd()}
  <script>
    const items = [...document.querySelectorAll('[tabindex]')];
    for (const [at, item] of items.entries()) {
${keys}     item.onkeydown = (event) => {
${keys}       if (event.key !== '${next}' && event.key !== '${previous}') return;
${keys}       event.preventDefault();
${keys}       items[1 - at].focus();
${keys}     };
      item.onfocus = () => {${markup.includes('aria-selected') ? selecting : ''}
${roving}       for (const each of items) each.tabIndex = each === item ? 0 : -1;
      };
    }
  </script>
`);
}

export function modalExample(lacks: 'focus' | 'Tab' | 'Escape' | 'return'): Example {
  const escape = markOf(lacks === 'Escape');
  return pageExample(`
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
${markOf(lacks === 'focus')}     dialog.querySelector('input').focus();
    };
    onkeydown = (event) => {
      if (dialog.hidden) return;
${markOf(lacks === 'Tab')}     if (event.key === 'Tab') event.preventDefault();
${escape}     if (event.key === 'Escape') {
${escape}       dialog.hidden = true;
${markOf(lacks === 'Escape' || lacks === 'return')}       button.focus();
${escape}     }
    };
  </script>
`);
}
