import { fn } from '@storybook/test';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { RESEND_MS } from '../../src/form/repeats.ts';
import { OrderForm } from '../../src/index.ts';
import { stopTime } from '../support/clock.ts';
import { expectSent, formIn } from '../support/forms.ts';
import { rendered } from '../support/held-calls.ts';
import { mount } from '../support/page.tsx';
import { clickRepeatedly } from '../support/real-input.ts';
import { FILLED, ORDER, SENT } from './fixtures.ts';

const hold = (from) => (form) => {
  from(form).focus();
  return userEvent.keyboard('{Enter>10/}');
};

test.for([
  ['a double click', (form) => userEvent.dblClick(form.button('Submit'))],
  ['a double click on a button outside', (form) => userEvent.dblClick(form.button('Outside'))],
  ['Enter held on Submit', hold((form) => form.button('Submit'))],
  ['Enter held in a field', hold((form) => form.field('Email'))],
])('%s sends one order, and doing it later sends another', async ([, gesture]) => {
  const wait = stopTime();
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
    wait(RESEND_MS + 1);
  }
});

test('a host that stops events on their way up lets no repeat through', async () => {
  // After a failure, nothing else would hold a repeat back.
  const onSubmit = fn(() => Promise.reject(new Error('Down.')));
  const { canvas } = mount(<OrderForm onSubmit={onSubmit} defaultValues={ORDER} />);
  const form = formIn(canvas);
  for (const type of ['click', 'keydown'])
    document.forms[0].addEventListener(type, (event) => event.stopPropagation());
  await clickRepeatedly([form.button('Submit')], 2, 150);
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

describe('Enter pressed twice', () => {
  async function pressTwice(gap, props) {
    const wait = stopTime();
    const page = mount(<OrderForm defaultValues={ORDER} {...props} />);
    const form = formIn(page.canvas);
    form.field('Email').focus();
    for (const ms of [0, gap]) {
      wait(ms);
      await userEvent.keyboard('{Enter}');
      await rendered();
    }
    return form;
  }

  test.each([
    [180, 1],
    [RESEND_MS + 1, 2],
  ])('%d ms apart sends %d', async (gap, count) => {
    const onSubmit = fn();
    await pressTwice(gap, { onSubmit });
    expect(onSubmit).toHaveBeenCalledTimes(count);
  });

  test('tries again at once after a failure', async () => {
    const onSubmit = fn().mockRejectedValueOnce(new Error('Down.'));
    await (await pressTwice(180, { onSubmit })).announces(SENT);
  });

  test('still says "sent" if the handler has emptied the form', async () => {
    const wait = stopTime();
    const form = formIn(mount(<OrderForm onSubmit={() => document.forms[0].reset()} />).canvas);
    await form.fill(FILLED);
    for (const ms of [0, 180]) {
      wait(ms);
      await userEvent.keyboard('{Enter}');
      await rendered();
    }
    await form.announces(SENT);
    await form.alerts({});
  });
});

test('a second click on Submit at a steady pace tries again after a failure', async () => {
  const onSubmit = fn().mockRejectedValueOnce(new Error('Down.'));
  const form = formIn(mount(<OrderForm onSubmit={onSubmit} defaultValues={ORDER} />).canvas);
  await clickRepeatedly([form.button('Submit')], 2, 350);
  await form.announces(SENT);
});

test('a double click on Submit leaves focus on the first invalid field', async () => {
  const form = formIn(mount(<OrderForm onSubmit={fn()} />).canvas);
  await clickRepeatedly([form.button('Submit')], 2, 150);
  await form.focuses('First name');
});
