import { fireEvent, fn, userEvent, within } from '@storybook/test';
import { createPortal } from 'react-dom';
import { describe, expect, onTestFinished, test } from 'vitest';
import { OrderForm, Refusal, type Order, type OrderFormProps } from '../../src/index.ts';
import { openPage } from '../support/page.tsx';
import { expectSent, formIn } from '../support/forms.ts';
import { holdNextCall, rendered } from '../support/held-calls.ts';
import { FILLED, NOT_SENT, ORDER, SENT } from './fixtures.ts';

function setUp(first: Partial<OrderFormProps> = {}) {
  const page = openPage();
  const onSubmit = fn();
  const render = (props: Partial<OrderFormProps>): void =>
    page.render(
      <>
        <OrderForm id="order" onSubmit={onSubmit} defaultValues={ORDER} {...props} />
        <button form="order">Outside</button>
      </>,
    );
  render(first);
  const form = formIn(page.canvas);
  const submitHeld = async () => {
    const request = holdNextCall(onSubmit);
    await form.press('Submit');
    await form.announces('Sending your order...');
    return request;
  };
  return { ...page, form, onSubmit, render, submitHeld };
}

describe('sending', () => {
  test('two submits in one task send one order, and neither loads a page', async () => {
    const { form, onSubmit } = setUp();
    const submit = () =>
      document.forms[0]?.dispatchEvent(new Event('submit', { bubbles: true, cancelable: true }));
    expect([submit(), submit()]).toEqual([false, false]);
    await form.announces(SENT);
    await expectSent(onSubmit, [ORDER]);
  });

  test('a handler that throws at once has failed, and its error is not shown', async () => {
    const { form, onSubmit } = setUp();
    onSubmit.mockImplementationOnce(() => JSON.parse(''));
    await form.press('Submit');
    await form.announces(NOT_SENT);
    expect(form.status().firstChild).toHaveAttribute('data-tone', 'danger');
  });

  test('"sent" is said only while the fields hold what was sent', async () => {
    const { form, state, submitHeld } = setUp();
    const request = await submitHeld();
    await form.fill({ Quantity: '2' });
    expect(form.status().firstChild).toHaveAttribute('data-tone', 'busy');
    await request.resolve(undefined);
    expect(form.status().firstChild).toHaveAttribute('data-tone', 'warning');
    await form.fill({ Quantity: '3' });
    await form.announces(SENT);
    expect(form.status().firstChild).toHaveAttribute('data-tone', 'success');
    await form.fill({ Quantity: '4' });
    await form.announces('');
    expect(state()).toBe('editing');
  });

  test('a submit that is invalid withdraws the outcome, even from a button outside', async () => {
    const { form, render, state } = setUp();
    await form.press('Submit');
    await form.announces(SENT);
    render({ maxQuantity: 2 });
    await rendered();
    await form.alerts({});
    await form.press('Outside');
    await form.focuses('Quantity');
    expect(state()).toBe('invalid');
  });
});

describe('a refusal', () => {
  const soldOut = new Refusal<Order>({ color: 'Sold out.' });

  test('marks several fields, and each mark goes when its field changes', async () => {
    const { form, submitHeld } = setUp();
    const request = await submitHeld();
    await request.reject(new Refusal<Order>({ color: 'Sold out.', email: 'Bounced.' }));
    await form.alerts({ Email: 'Bounced.', Color: 'Sold out.' });
    await form.focuses('Email');
    await form.fill({ Color: 'red' });
    await form.alerts({ Email: 'Bounced.' });
    await form.press('Submit');
    await form.announces(SENT);
    await form.alerts({});
  });

  test('that belongs to no field is what the status says', async () => {
    const { form, state, submitHeld } = setUp();
    const request = await submitHeld();
    await request.reject(new Refusal({ form: 'Closed.', coupon: 'Expired.', color: 'Sold out.' }));
    await form.announces('Closed. Expired.');
    await form.alerts({ Color: 'Sold out.' });
    expect(state()).toBe('failed');
  });

  test('does not mark a field that has changed since', async () => {
    const { form, submitHeld } = setUp();
    const request = await submitHeld();
    await form.fill({ Color: 'red' });
    await request.reject(soldOut);
    await form.announces('Sold out.');
    await form.alerts({});
  });

  test('leaves the focus with someone who has moved on', async () => {
    const { form, submitHeld } = setUp();
    const request = await submitHeld();
    form.button('Outside').focus();
    await request.reject(soldOut);
    await form.alerts({ Color: 'Sold out.' });
    await rendered();
    expect(form.button('Outside')).toHaveFocus();
  });
});

describe('new props', () => {
  test('leave a refusal on show, and redo a message that is a function', async () => {
    const { form, render, submitHeld } = setUp();
    await (await submitHeld()).reject(new Refusal<Order>({ color: 'Sold out.' }));
    await form.fill({ Quantity: '9' });
    for (const word of ['Most', 'Höchstens']) {
      render({ messages: { submit: word, quantityInvalid: (_, max) => `${word} ${max}` } });
      await form.alerts({ Color: 'Sold out.', Quantity: `${word} 5` });
    }
    render({ messages: { submit: 'Höchstens', quantityInvalid: () => 'Zu viele.' } });
    await form.alerts({ Color: 'Sold out.', Quantity: 'Zu viele.' });
  });

  test('redo the messages on show, and take neither the focus nor what was typed', async () => {
    const { form, render } = setUp();
    await form.fill({ 'First name': '', Quantity: '9' });
    await form.press('Submit');
    await form.focuses('First name');
    form.button('Outside').focus();
    render({ maxQuantity: 9, defaultValues: {}, messages: { firstNameMissing: 'Prénom ?' } });
    await form.alerts({ 'First name': 'Prénom ?' });
    await form.holds({ ...FILLED, 'First name': '', Quantity: '9' });
    expect(form.button('Outside')).toHaveFocus();
  });
});

describe('Quantity', () => {
  test('steps on an arrow in place of moving the caret, and is checked as it does', async () => {
    const { form } = setUp({ defaultValues: { ...ORDER, quantity: 50 } });
    await form.press('Submit');
    await form.focuses('Quantity');
    expect(await fireEvent.keyDown(form.field('Quantity'), { key: 'ArrowDown' })).toBe(false);
    await form.holds({ Quantity: '5' });
    await form.alerts({});
  });

  test('is not edited by an arrow that can go no further', async () => {
    const { form, state } = setUp({ maxQuantity: 3 });
    await userEvent.type(form.field('Quantity'), '{Enter}');
    await form.announces(SENT);
    await userEvent.keyboard('{ArrowUp}');
    await rendered();
    expect(state()).toBe('submitted');
  });

  test('leaves an arrow with a modifier, or in an input method, to the browser', async () => {
    const { form } = setUp();
    for (const flag of ['altKey', 'ctrlKey', 'metaKey', 'shiftKey', 'isComposing']) {
      const press = { key: 'ArrowUp', [flag]: true };
      expect(await fireEvent.keyDown(form.field('Quantity'), press), flag).toBe(true);
    }
    await form.holds({ Quantity: '3' });
  });
});

test('each field tells the browser how to help', () => {
  const { form } = setUp();
  const help = Object.keys(FILLED).map((label) => {
    const field = form.field(label);
    return [field.getAttribute('autocomplete'), field.inputMode, field.spellcheck];
  });
  expect(help).toEqual([
    ['given-name', '', true],
    ['family-name', '', true],
    ['email', 'email', false],
    [null, '', true],
    ['off', 'numeric', true],
  ]);
  expect(form.field('Email')).not.toHaveAttribute('aria-describedby');
});

test("the server's HTML is filled in, and what is typed before it hydrates is sent", async () => {
  const { canvas, serve } = openPage();
  const form = formIn(canvas);
  const onSubmit = fn();
  const hydrate = serve(<OrderForm onSubmit={onSubmit} defaultValues={ORDER} />);
  await form.holds(FILLED);
  await form.fill({ 'First name': 'Augusta', Color: 'red', Quantity: '1' });
  await hydrate();
  await form.press('Submit');
  await form.announces(SENT);
  await expectSent(onSubmit, [{ ...ORDER, firstName: 'Augusta', color: 'red', quantity: 1 }]);
  expect(form.field('Quantity')).toHaveAttribute('aria-valuenow', '1');
});

describe('what is shown is what is sent', () => {
  test('after reset(), which also takes the messages away', async () => {
    const { form, onSubmit, state } = setUp({ defaultValues: { color: 'green' } });
    await form.fill(FILLED);
    await form.press('Submit');
    await form.announces(SENT);
    document.forms[0].reset();
    await form.announces('');
    await form.holds({ 'First name': '', Color: 'green', Quantity: '' });
    await form.press('Submit');
    await form.focuses('First name');
    await expectSent(onSubmit, [ORDER]);
    document.forms[0].reset();
    await form.alerts({});
    expect(state()).toBe('editing');
  });

  test('when a script sets a value with no event', async () => {
    const { form, onSubmit } = setUp();
    form.field('Quantity').value = '1';
    await form.press('Submit');
    await form.announces(SENT);
    await expectSent(onSubmit, [{ ...ORDER, quantity: 1 }]);
    expect(form.field('Quantity')).toHaveAttribute('aria-valuenow', '1');
  });

  test('when the host cancels a reset', async () => {
    const { form, container, onSubmit } = setUp();
    container.addEventListener('reset', (event) => event.preventDefault(), true);
    await form.fill({ Quantity: '1' });
    document.forms[0].reset();
    await form.press('Submit');
    await expectSent(onSubmit, [{ ...ORDER, quantity: 1 }]);
  });

  test('when the defaults are of the wrong types', async () => {
    const defaultValues = { ...ORDER, firstName: 7, lastName: null, color: 'teal', quantity: '2' };
    const { form } = setUp({ defaultValues });
    await form.holds({ 'First name': '7', 'Last name': '', Color: '', Quantity: '2' });
    await form.press('Submit');
    await form.alerts({ 'Last name': 'Enter your last name.', Color: 'Select a color.' });
  });
});

test('a handler that clears the form as its last step has still sent the order', async () => {
  const { form, onSubmit } = setUp({ defaultValues: {} });
  onSubmit.mockImplementation(() => document.forms[0].reset());
  await form.fill(FILLED);
  await form.press('Submit');
  await form.announces(SENT);
  await form.holds({ 'First name': '' });
  await form.alerts({});
});

test('a chosen color that is withdrawn stays on show, and cannot be ordered', async () => {
  const [blue, red] = ['blue', 'red'].map((value) => ({ value, label: value.toUpperCase() }));
  const { canvas, form, render, onSubmit } = setUp({ colors: [blue, red] });
  await form.press('Submit');
  render({ colors: [red] });
  await form.announces(SENT);
  expect(form.field('Color')).toHaveDisplayValue('BLUE');
  await form.press('Submit');
  await form.alerts({ Color: 'This color is not available. Select another.' });
  await form.fill({ Color: 'red' });
  expect(canvas.queryByRole('option', { name: 'BLUE' })).toBeNull();
  await expectSent(onSubmit, [ORDER]);
});

test('a withdrawn color that the user chose keeps its latest label', async () => {
  const blue = { value: 'blue', label: 'Blue' };
  const { form, render } = setUp({ colors: [blue, { value: 'red', label: 'Red' }] });
  await form.fill({ Color: 'red' });
  render({ colors: [blue, { value: 'red', label: 'Rouge' }] });
  render({ colors: [blue] });
  expect(form.field('Color')).toHaveDisplayValue('Rouge');
});

test.for([
  ['elsewhere', () => document.body],
  ['into that form', () => document.querySelector('#slot')],
])("in a portal %s, it neither submits nor resets the host's form", async ([, target]) => {
  const onSubmit = fn();
  const onHost = fn();
  const { render } = openPage();
  const host = (child) => (
    <form onSubmit={onHost} onReset={onHost}>
      <div id="slot" />
      {child}
    </form>
  );
  render(host(null));
  const slot = target().appendChild(document.createElement('div'));
  onTestFinished(() => slot.remove());
  render(host(createPortal(<OrderForm onSubmit={onSubmit} defaultValues={ORDER} />, slot)));
  const form = formIn(within(slot));
  await form.press('Submit');
  await form.announces(SENT);
  slot.querySelector('form').reset();
  await form.announces('');
  await expectSent(onSubmit, [ORDER]);
  expect(onHost).not.toHaveBeenCalled();
});

test('the alert of the field that focus moves to is muted, until that field is edited', async () => {
  const { canvas, form } = setUp({ defaultValues: { ...ORDER, email: '', quantity: 9 } });
  const live = () => canvas.getAllByRole('alert').map((alert) => alert.ariaLive);
  await form.press('Submit');
  await form.focuses('Email');
  expect(live()).toEqual(['off', null]);
  await userEvent.keyboard('a{Enter}');
  await rendered();
  expect(live()).toEqual([null, null]);
});
