// What looks like a fault and need not be one, as design systems have it.
import { expect, test } from 'vitest';
import { folderWith } from '../../../fixtures/folders.ts';
import { check } from '../../../node.ts';

async function findingsIn(body, checks = ['keyboard']) {
  const cwd = folderWith({
    'workshop.config.js': "export default { modes: [{ name: 'light' }] }",
    'page.html': `<!doctype html><body>${body}`,
  });
  const { stories } = await check({ cwd, pages: ['page.html'], checks });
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
  const alone = menu({ after: '' });
  expect(await findingsIn(alone)).toEqual(['note focus-lost']);
  expect(await findingsIn(alone.replace(/aria-expanded="false"|.*ariaExpanded.*/g, ''))).toEqual([
    'note focus-lost',
  ]);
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
      onkeydown="if (event.code === 'Tab' && !event.shiftKey) return document.querySelector('i').focus(), false">
    <div style="position: absolute" hidden>
      <b onclick="this.nextElementSibling.textContent = 'June'">Next</b> <span>May</span>
      <i tabindex="-1" onkeydown="if (${keys} && event.key === 'ArrowRight') return this.nextElementSibling.focus(), false">1</i>
      <i tabindex="-1">2</i>
    </div>`;
  expect(await findingsIn(picker(false))).toEqual(['error pointer-only']);
  expect(await findingsIn(picker(true))).toEqual(['note pointer-only']);
});

test('an item that is drawn as chosen may have a link in it that says so', async () => {
  const pager = (tell) => `
    <style>.on { background: #124 }</style>
    <ul>
      <li class="on" style="cursor: pointer"><a href="#1">1</a></li>
      <li style="cursor: pointer"><a href="#2">2</a></li>
    </ul>
    <button onclick="
      for (const item of document.querySelectorAll('li')) {
        const isOn = item.classList.toggle('on');
        if (${tell}) item.firstChild.ariaCurrent = isOn;
      }">Turn</button>`;
  expect(await findingsIn(pager(false))).toContain('error state-not-told');
  expect(await findingsIn(pager(true))).toEqual([]);
});

test('focus may go to the wrapper of a modal', async () => {
  const page = `
    <button>Rename</button>
    <div tabindex="0" hidden>
      <div role="dialog" aria-modal="true" aria-label="Rename"><input aria-label="Name"></div>
    </div>
    <script>
      const [button, wrapper, input] = document.querySelectorAll('button, [hidden], input');
      function show(isOpen) {
        wrapper.hidden = !isOpen;
        (isOpen ? wrapper : button).focus();
      }
      button.onclick = () => show(true);
      wrapper.onkeydown = (event) => {
        if (event.key === 'Escape') show(false);
        if (event.key !== 'Tab') return;
        event.preventDefault();
        input.focus();
      };
    </script>`;
  expect(await findingsIn(page)).toEqual([]);
});

test('focus that is passed on may do what a click does', async () => {
  const page = `
    <span tabindex="0">Fig</span> <input aria-label="Name" hidden>
    <script>
      const [text, input] = document.querySelectorAll('span, input');
      text.onclick = text.onfocus = () => {
        input.hidden = false;
        input.focus();
        text.hidden = true;
      };
    </script>`;
  expect(await findingsIn(page)).toEqual([]);
});

test('a list that is only heard may have another drawn for it', async () => {
  const page = `
    <style>.on { outline: 2px solid }</style>
    <input role="combobox" aria-label="Fruit" aria-expanded="false">
    <div style="position: absolute; padding: 8px" hidden>
      <div id="list" role="listbox" aria-label="Fruit" style="width: 0; height: 0; overflow: hidden">
        <div id="0" role="option">Fig</div><div id="1" role="option">Plum</div>
      </div>
      <div aria-hidden="true" style="margin-top: 80px"><p>Fig</p><p>Plum</p></div>
    </div>
    <script>
      const [input, popup] = document.querySelectorAll('input, [hidden]');
      function show(at) {
        popup.hidden = at < 0;
        input.ariaExpanded = at >= 0;
        input.setAttribute('aria-activedescendant', at < 0 ? '' : at);
        input.toggleAttribute('aria-controls', at >= 0) && input.setAttribute('aria-controls', 'list');
        popup.querySelectorAll('p').forEach((each, place) => each.classList.toggle('on', place === at));
      }
      input.onkeydown = (event) => {
        const at = { ArrowDown: popup.hidden ? 0 : 1, ArrowUp: 0, Enter: -1, Escape: -1, Tab: -1 }[event.key];
        if (at !== undefined) show(at);
      };
    </script>`;
  expect(await findingsIn(page, ['focus', 'keyboard'])).toEqual([]);
});

test('the frame that a key asks for comes before its timers, as in the browser', async () => {
  const page = `
    <button onclick="setTimeout(() => this.focus()); requestAnimationFrame(() => this.blur())">
      Save
    </button>`;
  expect(await findingsIn(page)).toEqual([]);
});

test('Backspace in a field may remove a tag, though not the one that was clicked', async () => {
  const tags = (key) => `
    <span>Fig <b onclick="this.parentElement.remove()">×</b></span>
    <span>Plum <b onclick="this.parentElement.remove()">×</b></span>
    <input aria-label="Tags" onkeydown="if (event.key === '${key}') this.previousElementSibling?.remove()">`;
  expect(await findingsIn(tags('F9'))).toEqual(['error pointer-only']);
  expect(await findingsIn(tags('Backspace'))).toEqual([]);
});

test('a space that is typed may empty a list, which does not close it', async () => {
  const page = `
    <button aria-expanded="false" aria-controls="list">Fruit</button>
    <div hidden><input aria-label="Find"><p id="list">a fig</p></div>
    <script>
      const [button, panel, input, list] = document.querySelectorAll('button, div, input, p');
      button.onclick = () => (button.ariaExpanded = !(panel.hidden = !panel.hidden));
      input.onkeyup = input.onkeydown = () => void (list.hidden = input.value.includes(' '));
    </script>`;
  expect(await findingsIn(page)).toEqual([]);
});

test('a widget’s keys are pressed from its tab stop, and not from where a click put focus', async () => {
  const page = `
    <div role="tree" aria-label="Food">
      <div role="treeitem" tabindex="0"><span tabindex="-1">▸</span> Fruit</div>
      <div role="treeitem" tabindex="-1" class="more" hidden>Fig</div>
    </div>
    <script>
      const [first, second] = document.querySelectorAll('[role=treeitem]');
      first.firstChild.onclick = () => (second.hidden = false);
      onkeydown = (event) => {
        const next = { ArrowDown: second, ArrowUp: first }[event.key];
        if (!next || event.target.role !== 'treeitem' || second.hidden) return;
        event.preventDefault();
        for (const each of [first, second]) each.tabIndex = each === next ? 0 : -1;
        next.focus();
      };
    </script>`;
  expect(await findingsIn(page)).toEqual(['note pointer-only']);
});
