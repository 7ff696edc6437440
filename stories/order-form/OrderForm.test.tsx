import { fireEvent, fn, userEvent } from '@storybook/test';
import { describe, expect, test } from 'vitest';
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

  test('an edit withdraws the outcome, but not a send that is under way', async () => {
    const { form, state, submitHeld } = setUp();
    const request = await submitHeld();
    await form.fill({ Quantity: '2' });
    expect(form.status().firstChild).toHaveAttribute('data-tone', 'busy');
    await request.resolve(undefined);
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
    form.field('Last name').focus();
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
  const [form, onSubmit] = [formIn(canvas), fn()];
  const hydrate = serve(<OrderForm onSubmit={onSubmit} defaultValues={ORDER} />);
  await form.holds(FILLED);
  await form.fill({ 'First name': 'Augusta', Color: 'red', Quantity: '1' });
  await hydrate();
  await form.press('Submit');
  await form.announces(SENT);
  await expectSent(onSubmit, [{ ...ORDER, firstName: 'Augusta', color: 'red', quantity: 1 }]);
  expect(form.field('Quantity')).toHaveAttribute('aria-valuenow', '1');
});
