// What looks like a fault and need not be one, as design systems have it.
import { expect, test } from 'vitest';
import { folderWith } from '../../../fixtures/folders.ts';
import { check } from '../../../node.ts';

async function findingsIn(body) {
  const cwd = folderWith({
    'workshop.config.js': "export default { modes: [{ name: 'light' }] }",
    'page.html': `<!doctype html><body>${body}`,
  });
  const { stories } = await check({ cwd, pages: ['page.html'], checks: ['keyboard'] });
  return stories[0].findings.map(({ severity, rule }) => `${severity} ${rule}`);
}

/** `first` takes focus as the menu opens. Tab closes it, and a script sends focus to the next stop. */
const menu = ({ first = '[role=menuitem]', after = '<a href="/help">Help</a>', next = 'a' }) => `
  <button aria-haspopup="menu" aria-expanded="false">Edit</button> ${after}
  <div role="menu" aria-label="Edit" style="position: absolute" hidden>
    <div tabindex="-1"></div>
    <div role="menuitem" tabindex="-1">Cut</div>
  </div>
  <script>
    const find = (selector) => document.querySelector(selector);
    function show(isOpen, focused) {
      find('[role=menu]').hidden = !isOpen;
      find('button').ariaExpanded = isOpen;
      find(focused)?.focus();
    }
    find('button').onclick = () => show(true, '${first}');
    find('[role=menu]').onkeydown = (event) => {
      event.preventDefault();
      if (event.key === 'ArrowDown') find('[role=menuitem]').focus();
      if (event.key === 'Escape' || event.key === 'Enter') show(false, 'button');
      if (event.key === 'Tab') show(false, event.shiftKey ? 'button' : '${next}');
    };
  </script>`;

test('Tab that loses focus from a menu is an error only if the page has a stop to go to', async () => {
  expect(await findingsIn(menu({ next: 'nav' }))).toEqual(['error focus-lost']);
  expect(await findingsIn(menu({ after: '' }))).toEqual(['note focus-lost']);
});

test('an empty element that holds focus in a menu is in view', async () => {
  expect(await findingsIn(menu({ first: '[role=menu] > div' }))).toEqual([]);
});

test('a tooltip that comes with a dialog does not belong to what has focus in it', async () => {
  const page = `
    <button onclick="this.nextElementSibling.showModal()">Rename</button>
    <dialog aria-label="Rename">
      <input aria-label="Name"> <input aria-label="Tag"> <span role="tooltip">Tags are optional</span>
    </dialog>`;
  expect(await findingsIn(page)).toEqual([]);
});

test('a popup whose keys no role tells may have one for what a click does', async () => {
  const picker = (keys) => `
    <input aria-label="Day" onfocus="this.nextElementSibling.hidden = false"
      onkeydown="if (${keys} && event.key === 'ArrowDown') document.querySelector('i').focus()">
    <div style="position: absolute" hidden>
      <b onclick="this.nextElementSibling.textContent = 'June'">Next</b> <span>May</span>
      <i tabindex="-1">1</i>
    </div>`;
  expect(await findingsIn(picker(false))).toEqual(['error pointer-only']);
  expect(await findingsIn(picker(true))).toEqual(['note pointer-only']);
});
