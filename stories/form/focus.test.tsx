import { fireEvent, fn } from '@storybook/test';
import { Activity } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { OrderForm, Refusal } from '../../src/index.ts';
import { NOT_SENT, ORDER, SENT } from '../order-form/fixtures.ts';
import { formIn } from '../support/forms.ts';
import { holdNextCall, rendered } from '../support/held-calls.ts';
import { mount } from '../support/page.tsx';
import { clickRepeatedly, frames, press } from '../support/real-input.ts';
import { without } from '../support/without.ts';

test('a simulated press moves focus with no frame, in a test DOM that cannot scroll', async () => {
  without(Element.prototype, 'scrollIntoView');
  const form = formIn(mount(<OrderForm onSubmit={fn()} />).canvas);
  vi.stubGlobal('requestAnimationFrame', () => 0);
  onTestFinished(() => void vi.unstubAllGlobals());
  await form.press('Submit');
  await form.focuses('First name');
});

test('focus that moves on in the frame after a real press is left there', async () => {
  const form = formIn(mount(<OrderForm onSubmit={fn()} />).canvas);
  const moveOn = () => requestAnimationFrame(() => form.field('Email').focus());
  new MutationObserver(moveOn).observe(form.field('Email'), { attributeFilter: ['aria-invalid'] });
  await userEvent.click(form.button('Submit'));
  await frames();
  await rendered();
  expect(form.field('Email')).toHaveFocus();
});

test('a refused field takes focus that was nowhere, and not again when Activity shows it', async () => {
  const onSubmit = fn();
  const ui = (mode) => (
    <Activity mode={mode}>
      <OrderForm onSubmit={onSubmit} defaultValues={ORDER} />
    </Activity>
  );
  const { canvas, update } = mount(ui('visible'));
  const form = formIn(canvas);
  const request = holdNextCall(onSubmit);
  await form.press('Submit');
  document.activeElement.blur();
  await request.reject(new Refusal({ color: 'Sold out.' }));
  await form.focuses('Color');

  document.activeElement.blur();
  for (const mode of ['hidden', 'visible']) update(ui(mode));
  await rendered();
  expect(document.body).toHaveFocus();
});

function inScroller(height, props) {
  const { canvas, container } = mount(
    <div style={{ height, overflow: 'auto' }}>
      <OrderForm onSubmit={fn()} {...props} />
      <div style={{ height: 1000 }} />
    </div>,
  );
  return { form: formIn(canvas), scroller: container.firstElementChild };
}

test('a faulty field that is in view does not move the page', async () => {
  const { form, scroller } = inScroller(500, { defaultValues: { ...ORDER, email: '' } });
  await form.press('Submit');
  await form.focuses('Email');
  expect(scroller.scrollTop).toBe(0);
});

test.for([
  [SENT, () => {}],
  [NOT_SENT, () => Promise.reject(new Error('Down.'))],
])('after Enter in a field far above it, "%s" comes into view', async ([text, onSubmit]) => {
  const { form, scroller } = inScroller(150, { defaultValues: ORDER, onSubmit });
  form.field('First name').focus();
  await userEvent.keyboard('{Enter}');
  await form.announces(text);
  await rendered();
  const [status, view] = [form.status(), scroller].map((each) => each.getBoundingClientRect());
  expect(status.bottom).toBeLessThanOrEqual(view.bottom);
});

test.for([
  ['in another field', (form) => form.press('Submit').then(() => form.field('Last name').focus())],
  ['where Enter was pressed', (form) => userEvent.type(form.field('Last name'), '{Enter}')],
])('typing %s stays there when a refusal comes, which is spoken', async ([, submit]) => {
  const onSubmit = fn();
  const { canvas } = mount(<OrderForm onSubmit={onSubmit} defaultValues={ORDER} />);
  const form = formIn(canvas);
  const request = holdNextCall(onSubmit);
  await submit(form);
  await userEvent.keyboard('{End}-');
  await request.reject(new Refusal({ color: 'Sold out.' }));
  await frames();
  await rendered();
  await userEvent.keyboard('red');
  await form.holds({ 'Last name': `${ORDER.lastName}-red`, Color: ORDER.color });
  await form.alerts({ Color: 'Sold out.' });
  expect(canvas.getByRole('alert').ariaLive).toBeNull();
});

test('an outcome does not scroll the field that is being typed in out of view', async () => {
  const onSubmit = fn();
  const { form, scroller } = inScroller(150, { defaultValues: ORDER, onSubmit });
  const request = holdNextCall(onSubmit);
  await form.press('Submit');
  await userEvent.type(form.field('First name'), 'x');
  await request.reject();
  await rendered();
  const [field, view] = [form.field('First name'), scroller].map((each) =>
    each.getBoundingClientRect(),
  );
  expect(field.top).toBeGreaterThan(view.top - 1);
});

test('a refusal leaves focus in a field that was only just reached', async () => {
  const onSubmit = fn();
  const form = formIn(mount(<OrderForm onSubmit={onSubmit} defaultValues={ORDER} />).canvas);
  const request = holdNextCall(onSubmit);
  await form.press('Submit');
  form.field('Last name').focus();
  await request.reject(new Refusal({ color: 'Sold out.' }));
  await form.alerts({ Color: 'Sold out.' });
  await rendered();
  expect(form.field('Last name')).toHaveFocus();
});

test('a late refusal does not scroll the page away from someone who has left the form', async () => {
  const onSubmit = fn();
  const { form, scroller } = inScroller(150, { defaultValues: ORDER, onSubmit });
  const request = holdNextCall(onSubmit);
  await form.press('Submit');
  const elsewhere = scroller.appendChild(document.createElement('input'));
  elsewhere.focus();
  await request.reject(new Refusal({ color: 'Sold out.' }));
  await form.alerts({ Color: 'Sold out.' });
  await rendered();
  const [field, view] = [elsewhere, scroller].map((each) => each.getBoundingClientRect());
  expect(field.top).toBeLessThan(view.bottom);
});

/** Presses Enter in Last name, does something, and then gets a refusal of the color. */
async function refusedAfter(meanwhile) {
  const onSubmit = fn();
  const form = formIn(mount(<OrderForm onSubmit={onSubmit} defaultValues={ORDER} />).canvas);
  const request = holdNextCall(onSubmit);
  await userEvent.type(form.field('Last name'), '{Enter}');
  await meanwhile(form);
  await request.reject(new Refusal({ color: 'Sold out.' }));
  await frames();
  await rendered();
  return form;
}

test.for([
  ['a letter and Backspace', () => press('x', 'Backspace')],
  ['Tab and Shift+Tab', () => press('Tab', 'Shift+Tab')],
  ['a key that moves the caret', () => press('Home')],
  ['a click in the field', (form) => userEvent.click(form.field('Last name'))],
  ['dictation', (form) => fireEvent.input(form.field('Last name'))],
  [
    'a visit to another field with no key',
    (form) => ['Email', 'Last name'].forEach((name) => form.field(name).focus()),
  ],
])('after %s, a refusal leaves focus where it is, and is spoken', async ([, input]) => {
  const form = await refusedAfter(input);
  await press('g');
  expect(form.field('Last name')).toHaveFocus();
  await form.holds({ Color: ORDER.color });
  await form.alerts({ Color: 'Sold out.' });
});

test('the Enter that submitted is no new input while it is held', async () => {
  const held = { key: 'Enter', repeat: true };
  const form = await refusedAfter(() => fireEvent.keyDown(document.activeElement, held));
  await form.focuses('Color');
});

test('the rest of a double click on Submit is no new input', async () => {
  const onSubmit = fn();
  const form = formIn(mount(<OrderForm onSubmit={onSubmit} defaultValues={ORDER} />).canvas);
  const request = holdNextCall(onSubmit);
  await clickRepeatedly([form.button('Submit')], 2);
  await request.reject(new Refusal({ color: 'Sold out.' }));
  await form.focuses('Color');
});
