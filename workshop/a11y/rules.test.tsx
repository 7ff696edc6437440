import { Checkbox as BaseCheckbox } from '@base-ui/react/checkbox';
import { Combobox as BaseCombobox } from '@base-ui/react/combobox';
import { Dialog as BaseDialog } from '@base-ui/react/dialog';
import { NumberField as BaseNumberField } from '@base-ui/react/number-field';
import { Select as BaseSelect } from '@base-ui/react/select';
import { Slider as BaseSlider } from '@base-ui/react/slider';
import axe from 'axe-core';
import { Dialog, DropdownMenu, Select, Slider, Tabs, Toolbar, Tooltip } from 'radix-ui';
import { createElement } from 'react';
import * as Aria from 'react-aria-components';
import { createPortal, flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as addon from './preview.ts';

const RULES = ['click-needs-keyboard', 'single-tab-stop'];
const noop = () => {};
// Faulty markup is made without JSX, where the linter would refuse it.
const h = createElement;

beforeAll(addon.beforeAll);

function show(element) {
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  flushSync(() => root.render(element));
  onTestFinished(() => {
    root.unmount();
    container.remove();
  });
}

/** Runs axe in the steps that the a11y addon takes. */
async function findings(config = {}) {
  await new Promise(requestAnimationFrame);
  axe.reset();
  axe.configure(config);
  const others = axe.getRules().filter(({ ruleId }) => !RULES.includes(ruleId));
  const rules = Object.fromEntries(others.map(({ ruleId }) => [ruleId, { enabled: false }]));
  const { violations, incomplete } = await axe.run(document.body, { rules });
  return [...violations.map(({ id }) => id), ...incomplete.map(({ id }) => `${id}?`)];
}

const rows = (role, props) =>
  ['One', 'Two'].map((name) => h('div', { key: name, role, ...props }, name));

describe('a fault is found', () => {
  test.each([
    ['a div with a click handler', h('div', { onClick: noop }, 'Save')],
    [
      'an icon with a click handler',
      h('svg', { ref: (svg) => void (svg && (svg.onclick = noop)) }),
    ],
    ['a link with no address', h('a', { onClick: noop }, 'More')],
    [
      'a button with no key handler',
      h('div', { role: 'button', tabIndex: 0, onClick: noop }, 'Go'),
    ],
    [
      'a button with no tab stop',
      h('div', { role: 'button', onClick: noop, onKeyDown: noop }, 'Go'),
    ],
    ['a container that listens for such buttons', h('div', { onClick: noop }, rows('button'))],
    ['a div in a portal', createPortal(h('div', { onClick: noop }, 'Save'), document.body)],
    [
      'a listbox with no key handler',
      h('div', { role: 'listbox', tabIndex: 0 }, rows('option', { onClick: noop })),
    ],
    [
      'a label whose input is not displayed',
      h('label', { onClick: noop }, h('input', { type: 'checkbox', hidden: true }), 'Agree'),
    ],
  ])('%s', async (_, element) => {
    show(element);
    expect(await findings()).toEqual(['click-needs-keyboard']);
  });

  test.each([
    ['a stop on each row', h('div', { role: 'tree' }, rows('treeitem', { tabIndex: 0 }))],
    ['no stop', h('div', { role: 'listbox' }, rows('option', { tabIndex: -1 }))],
  ])('%s', async (_, element) => {
    show(element);
    expect(await findings()).toEqual(['single-tab-stop']);
  });
});

test.each([
  ['a mouse-down handler', h('div', { onMouseDown: noop }, 'Drag')],
  ['an added listener', h('div', { ref: (div) => div?.addEventListener('click', noop) }, 'Save')],
  ['a backdrop', h('div', { onClick: noop, style: { position: 'fixed', inset: 0 } })],
  ['text with a tooltip', h('span', { tabIndex: 0, onMouseEnter: noop, onClick: noop }, 'VAT')],
  [
    'text with a Radix tooltip',
    <Tooltip.Provider key="tooltip">
      <Tooltip.Root>
        <Tooltip.Trigger asChild>{h('span', { tabIndex: 0 }, 'VAT')}</Tooltip.Trigger>
      </Tooltip.Root>
    </Tooltip.Provider>,
  ],
])('%s is left for a person to judge', async (_, element) => {
  show(element);
  expect(await findings()).toEqual(['click-needs-keyboard?']);
});

describe('a story’s own rules', () => {
  test('leave the keyboard rules on', async () => {
    show(h('div', { onClick: noop }, 'Save'));
    const config = { rules: [{ id: 'region', enabled: false }] };
    expect(await findings(config)).toEqual(['click-needs-keyboard']);
  });

  test('can turn one off, for that run alone', async () => {
    show(h('div', { onClick: noop }, 'Save'));
    expect(await findings({ rules: [{ id: 'click-needs-keyboard', enabled: false }] })).toEqual([]);
    expect(await findings()).toEqual(['click-needs-keyboard']);
  });
});

const ariaOptions = ['Ant', 'Bee'].map((name) => (
  <Aria.ListBoxItem key={name}>{name}</Aria.ListBoxItem>
));

const CORRECT = {
  'a card that repeats its own link': h('div', { onClick: noop }, <a href="#more">More</a>),
  'a wide table in its own focusable region': h(
    'div',
    { role: 'region', 'aria-label': 'Prices', tabIndex: 0, style: { overflow: 'auto' } },
    <table style={{ width: 3000 }} />,
  ),
  'a checkbox whose ring is drawn on its label': <Aria.Checkbox>Agree</Aria.Checkbox>,
  'a checkbox beside its hidden input': <BaseCheckbox.Root aria-label="Agree" />,
  'a portal into the body': createPortal(<p>Saved</p>, document.body),
  'an empty listbox': <div role="listbox" aria-label="Results" />,
  'a disabled button': h('div', { role: 'button', 'aria-disabled': true, onClick: noop }, 'Go'),
  'a roving toolbar': (
    <Toolbar.Root>
      <Toolbar.Button>Cut</Toolbar.Button>
      <Toolbar.Button asChild>
        <span>Copy</span>
      </Toolbar.Button>
    </Toolbar.Root>
  ),
  tabs: (
    <Tabs.Root defaultValue="a">
      <Tabs.List>
        <Tabs.Trigger value="a">A</Tabs.Trigger>
        <Tabs.Trigger value="b">B</Tabs.Trigger>
      </Tabs.List>
      <Tabs.Content value="a">First</Tabs.Content>
    </Tabs.Root>
  ),
  'a listbox': (
    <Aria.ListBox aria-label="Animals" selectionMode="single">
      {ariaOptions}
    </Aria.ListBox>
  ),
  'a grid with buttons in its cells': (
    <Aria.Table aria-label="Files" selectionMode="multiple">
      <Aria.TableHeader>
        <Aria.Column isRowHeader>Name</Aria.Column>
        <Aria.Column>Actions</Aria.Column>
      </Aria.TableHeader>
      <Aria.TableBody>
        <Aria.Row>
          <Aria.Cell>Notes</Aria.Cell>
          <Aria.Cell>
            <Aria.Button>Delete</Aria.Button>
          </Aria.Cell>
        </Aria.Row>
      </Aria.TableBody>
    </Aria.Table>
  ),
  'a date field with several stops': (
    <Aria.DateField>
      <Aria.Label>Born</Aria.Label>
      <Aria.DateInput>{(segment) => <Aria.DateSegment segment={segment} />}</Aria.DateInput>
    </Aria.DateField>
  ),
  'a number field whose buttons Tab skips': (
    <BaseNumberField.Root defaultValue={1}>
      <BaseNumberField.Decrement />
      <BaseNumberField.Input aria-label="Amount" />
      <BaseNumberField.Increment />
    </BaseNumberField.Root>
  ),
  sliders: (
    <>
      <Slider.Root defaultValue={[5]}>
        <Slider.Track />
        <Slider.Thumb aria-label="Volume" />
      </Slider.Root>
      <BaseSlider.Root defaultValue={5}>
        <BaseSlider.Control>
          <BaseSlider.Thumb aria-label="Balance" />
        </BaseSlider.Control>
      </BaseSlider.Root>
    </>
  ),
};

const POPUPS = {
  'a React Aria combobox whose button Tab skips': (
    <Aria.ComboBox aria-label="Animal">
      <Aria.Input />
      <Aria.Button>Open</Aria.Button>
      <Aria.Popover>
        <Aria.ListBox>{ariaOptions}</Aria.ListBox>
      </Aria.Popover>
    </Aria.ComboBox>
  ),
  'a Base UI combobox': (
    <BaseCombobox.Root>
      <BaseCombobox.Input aria-label="Animal" />
      <BaseCombobox.Trigger>Open</BaseCombobox.Trigger>
      <BaseCombobox.Portal>
        <BaseCombobox.Positioner>
          <BaseCombobox.Popup>
            <BaseCombobox.List>
              <BaseCombobox.Item value="ant">Ant</BaseCombobox.Item>
            </BaseCombobox.List>
          </BaseCombobox.Popup>
        </BaseCombobox.Positioner>
      </BaseCombobox.Portal>
    </BaseCombobox.Root>
  ),
  'a Base UI select': (
    <BaseSelect.Root>
      <BaseSelect.Trigger>Open</BaseSelect.Trigger>
      <BaseSelect.Portal>
        <BaseSelect.Positioner>
          <BaseSelect.Popup>
            <BaseSelect.Item value="ant">Ant</BaseSelect.Item>
          </BaseSelect.Popup>
        </BaseSelect.Positioner>
      </BaseSelect.Portal>
    </BaseSelect.Root>
  ),
  'a Base UI dialog': (
    <BaseDialog.Root>
      <BaseDialog.Trigger>Open</BaseDialog.Trigger>
      <BaseDialog.Portal>
        <BaseDialog.Backdrop />
        <BaseDialog.Popup aria-label="Animal">
          <BaseDialog.Close>Ant</BaseDialog.Close>
        </BaseDialog.Popup>
      </BaseDialog.Portal>
    </BaseDialog.Root>
  ),
  'a Radix select': (
    <Select.Root>
      <Select.Trigger>Open</Select.Trigger>
      <Select.Portal>
        <Select.Content position="popper">
          <Select.Item value="ant">
            <Select.ItemText>Ant</Select.ItemText>
          </Select.Item>
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  ),
  'a Radix menu': (
    <DropdownMenu.Root>
      <DropdownMenu.Trigger>Open</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content>
          <DropdownMenu.Item>Ant</DropdownMenu.Item>
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  ),
  'a Radix dialog': (
    <Dialog.Root>
      <Dialog.Trigger>Open</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay />
        <Dialog.Content aria-describedby={undefined}>
          <Dialog.Title>Ant</Dialog.Title>
          <Dialog.Close>Close</Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  ),
};

describe('no false alarm', () => {
  test.each(Object.entries(CORRECT))('%s', async (_, element) => {
    show(element);
    expect(await findings()).toEqual([]);
  });

  test.each(Object.entries(POPUPS))('%s, closed and open', async (_, element) => {
    show(element);
    expect(await findings()).toEqual([]);
    await userEvent.click(page.getByText('Open'));
    await expect.element(page.getByText('Ant', { exact: true }).last()).toBeVisible();
    expect(await findings()).toEqual([]);
  });
});
