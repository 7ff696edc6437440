import { fn } from '@storybook/test';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { OrderForm } from '../../src/index.ts';
import { expectSent, formIn } from '../support/forms.ts';
import { rendered } from '../support/held-calls.ts';
import { mount } from '../support/page.tsx';
import { ORDER, SENT } from './fixtures.ts';

const hold = (from) => (form) => {
  from(form).focus();
  return userEvent.keyboard('{Enter>10/}');
};

test.for([
  ['a double click', (form) => userEvent.dblClick(form.button('Submit'))],
  ['a double click on a button outside', (form) => userEvent.dblClick(form.button('Outside'))],
  ['Enter held on Submit', hold((form) => form.button('Submit'))],
  ['Enter held in a field', hold((form) => form.field('Email'))],
])('%s sends one order, and doing it again sends another', async ([, gesture]) => {
  const onSubmit = fn();
  const { canvas } = mount(
    <>
      <button form="order">Outside</button>
      <OrderForm id="order" onSubmit={onSubmit} defaultValues={ORDER} />
    </>,
  );
  const form = formIn(canvas);
  for (const orders of [[ORDER], [ORDER, ORDER]]) {
    await gesture(form);
    await rendered();
    await form.announces(SENT);
    await expectSent(onSubmit, orders);
  }
});

test('a host that stops events on their way up lets no repeat through', async () => {
  const onSubmit = fn();
  const { canvas } = mount(<OrderForm onSubmit={onSubmit} defaultValues={ORDER} />);
  const form = formIn(canvas);
  for (const type of ['click', 'keydown'])
    document.forms[0].addEventListener(type, (event) => event.stopPropagation());
  await userEvent.dblClick(form.button('Submit'));
  await hold(() => form.field('Email'))(form);
  await expectSent(onSubmit, [ORDER, ORDER]);
});

test('a held Space still repeats, and a number field of spaces is called empty', async () => {
  const form = formIn(mount(<OrderForm onSubmit={fn()} />).canvas);
  form.field('Quantity').focus();
  await userEvent.keyboard('{Space>3/}');
  await form.holds({ Quantity: '   ' });
  expect(form.field('Quantity')).toHaveAttribute('aria-valuetext', 'Empty');
});

test("a double click on another form's button is left alone", async () => {
  const onOther = fn((event) => event.preventDefault());
  const { canvas } = mount(
    <>
      <form onSubmit={onOther}>
        <button>Other</button>
      </form>
      <OrderForm onSubmit={fn()} />
    </>,
  );
  await userEvent.dblClick(formIn(canvas).button('Other'));
  expect(onOther).toHaveBeenCalledTimes(2);
});

test('after a real press, the messages are in the page for a frame before focus moves', async () => {
  const form = formIn(mount(<OrderForm onSubmit={fn()} />).canvas);
  const field = form.field('First name');
  const steps = [];
  const observer = new MutationObserver(() => requestAnimationFrame(() => steps.push('frame')));
  observer.observe(field, { attributeFilter: ['aria-describedby'] });
  field.addEventListener('focus', () => steps.push('focus'));
  await userEvent.click(form.button('Submit'));
  await expect.element(field).toHaveFocus();
  expect(steps).toEqual(['frame', 'focus']);
});
