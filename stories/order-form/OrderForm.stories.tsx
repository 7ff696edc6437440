import type { Meta, StoryObj } from '@storybook/react';
import { expect, fn, userEvent } from '@storybook/test';
import { OrderForm, Refusal } from '../../src/index.ts';
import type { Order, OrderFormProps, OrderFormState } from '../../src/index.ts';
import { viewStates, type EveryStateHasAStory } from '../../workshop/contract/view-states.ts';
import { expectSent, followDefaultValues, formIn } from '../support/forms.ts';
import { holdNextCall, rendered } from '../support/held-calls.ts';
import { ARABIC, FILLED, NOT_SENT, ORDER, SENT, UNSENT } from './fixtures.ts';
import { keys } from './keys.ts';
import type * as stories from './OrderForm.stories.tsx';

const meta = {
  title: 'Components/OrderForm',
  component: OrderForm,
  args: { onSubmit: fn() },
  decorators: [followDefaultValues],
  parameters: { keys },
} satisfies Meta<typeof OrderForm>;
export default meta;

type Story = StoryObj<typeof OrderForm>;
export type Coverage = EveryStateHasAStory<typeof stories, OrderFormState>;
const endsIn = viewStates<OrderFormState>();

const prefilled = { defaultValues: ORDER };
const OUT_OF_RANGE = 'Enter a whole number from 1 to 5.';

/** Spoils one field of a valid order, so that nothing else can be why it is not sent. */
const oneFault = (label: string, value: string, message: string) =>
  ({
    args: prefilled,
    parameters: endsIn('invalid'),
    play: async ({ args, canvas, step }) => {
      const form = formIn(canvas);
      await step(`Submit with "${value}" as ${label}`, async () => {
        await form.fill({ [label]: value });
        await form.press('Submit');
      });
      await step('That field has the only message and the focus, and nothing is sent', async () => {
        await form.alerts({ [label]: message });
        await form.focuses(label);
        await form.holds({ [label]: value });
        await expectSent(args.onSubmit, []);
      });
    },
  }) satisfies Story;

export const Blank = {
  parameters: endsIn('editing'),
  play: async ({ canvas, step }) => {
    const form = formIn(canvas);
    await step('Five required fields are empty, and each is found by a loose query', async () => {
      for (const label of Object.keys(FILLED)) {
        const field = canvas.getByLabelText(new RegExp(label, 'i'));
        await expect(field).toHaveValue('');
        await expect(field).toBeRequired();
        await expect(field).toBeValid();
      }
      const options = canvas.getAllByRole('option').map(({ textContent }) => textContent);
      await expect(options).toEqual(['Select...', 'Red', 'Blue', 'Green']);
      await expect(canvas.getByText(/submit/i)).toBe(form.button('Submit'));
      await expect(form.status()).toBeEmptyDOMElement();
    });
    await step('Quantity gives its range, and has no value yet', async () => {
      const quantity = canvas.getByRole('spinbutton', { description: '1 to 5' });
      const { ariaValueMin, ariaValueMax, ariaValueNow } = quantity;
      await expect([ariaValueMin, ariaValueMax, ariaValueNow]).toEqual(['1', '5', null]);
      await expect(quantity).toHaveAttribute('aria-valuetext', 'Empty');
    });
  },
} satisfies Story;

export const Prefilled = {
  args: prefilled,
  parameters: endsIn('editing'),
  play: async ({ canvas, step }) => {
    await step('Each field holds its default', () => formIn(canvas).holds(FILLED));
  },
} satisfies Story;

export const Submitted = {
  parameters: endsIn('submitted'),
  play: async ({ args, canvas, step }) => {
    const form = formIn(canvas);
    await step('Fill it in, with stray spaces and a leading zero', async () => {
      await form.fill({ ...FILLED, 'First name': ' Ada ', Quantity: ' 03' });
      await form.press('Submit');
    });
    await step('Exactly the order is sent, trimmed and typed, and it says so', async () => {
      await form.announces(SENT);
      await expectSent(args.onSubmit, [ORDER]);
    });
  },
} satisfies Story;

export const AllMissing = {
  parameters: endsIn('invalid'),
  play: async ({ args, canvas, step }) => {
    const form = formIn(canvas);
    await step('Submit the blank form', () => form.press('Submit'));
    await step('Every field says what to enter, and the first has the focus', async () => {
      await form.alerts({
        'First name': 'Enter your first name.',
        'Last name': 'Enter your last name.',
        Email: 'Enter your email address.',
        Color: 'Select a color.',
        Quantity: 'Enter a quantity.',
      });
      await form.focuses('First name');
      await expect(form.status()).toBeEmptyDOMElement();
      await expectSent(args.onSubmit, []);
    });
  },
} satisfies Story;

export const FirstNameMissing = { ...oneFault('First name', '', 'Enter your first name.') };
export const LastNameMissing = { ...oneFault('Last name', '   ', 'Enter your last name.') };
export const EmailMissing = { ...oneFault('Email', '', 'Enter your email address.') };
export const ColorMissing = { ...oneFault('Color', '', 'Select a color.') };
export const QuantityMissing = { ...oneFault('Quantity', '', 'Enter a quantity.') };
export const BadEmail = {
  ...oneFault('Email', 'bob.com', 'Enter an email address like name@example.com.'),
};
export const QuantityZero = { ...oneFault('Quantity', '0', OUT_OF_RANGE) };
export const QuantitySix = { ...oneFault('Quantity', '6', OUT_OF_RANGE) };
export const QuantityFifty = { ...oneFault('Quantity', '50', OUT_OF_RANGE) };

/** Nothing is judged until the first submit. After that, every change is. */
export const Corrected = {
  args: prefilled,
  parameters: endsIn('editing'),
  play: async ({ canvas, step }) => {
    const form = formIn(canvas);
    await step('A fraction draws no message until it is submitted', async () => {
      await form.fill({ Quantity: '2.5' });
      await rendered();
      await form.alerts({});
      await form.press('Submit');
      await form.alerts({ Quantity: OUT_OF_RANGE });
    });
    await step('The message goes as soon as the field is right', async () => {
      await form.fill({ Quantity: '2' });
      await form.alerts({});
      await expect(form.field('Quantity')).toBeValid();
    });
  },
} satisfies Story;

export const InFlight = {
  args: prefilled,
  parameters: endsIn('submitting'),
  play: async ({ args, canvas, step }) => {
    const form = formIn(canvas);
    await step('Submit, and get no reply', async () => {
      holdNextCall(args.onSubmit);
      await form.press('Submit');
      await form.announces('Sending your order...');
    });
    await step('The button keeps the focus, and a second press sends nothing', async () => {
      await form.press('Submit');
      await rendered();
      await expect(form.button('Submit')).toHaveFocus();
      await expect(form.button('Submit')).toHaveAttribute('aria-disabled', 'true');
      await expectSent(args.onSubmit, [ORDER]);
    });
  },
} satisfies Story;

export const EditedWhileSending = {
  args: prefilled,
  parameters: endsIn('unsent-edits'),
  play: async ({ args, canvas, step }) => {
    const form = formIn(canvas);
    await step('Change the order while it is on its way', async () => {
      const request = holdNextCall(args.onSubmit);
      await form.press('Submit');
      await form.fill({ Color: 'red', Quantity: '5' });
      await request.resolve(undefined);
    });
    await step('It keeps the changes, and says that they were not sent', async () => {
      await form.announces(UNSENT);
      await form.holds({ Color: 'red', Quantity: '5' });
      await expectSent(args.onSubmit, [ORDER]);
    });
  },
} satisfies Story;

export const Failed = {
  args: prefilled,
  parameters: endsIn('failed'),
  play: async ({ args, canvas, step }) => {
    const form = formIn(canvas);
    await step('Submit, and be rejected', async () => {
      const request = holdNextCall(args.onSubmit);
      await form.press('Submit');
      await request.reject();
    });
    await step('It says so and keeps every value', async () => {
      await form.announces(NOT_SENT);
      await form.holds(FILLED);
    });
  },
} satisfies Story;

export const SentAgain = {
  args: prefilled,
  parameters: endsIn('submitted'),
  play: async (context) => {
    const form = formIn(context.canvas);
    await Failed.play(context);
    await context.step('The same order goes through the second time', async () => {
      await form.press('Submit');
      await form.announces(SENT);
      await expectSent(context.args.onSubmit, [ORDER, ORDER]);
    });
  },
} satisfies Story;

/** The handler throws `new Refusal<Order>({ color: '…' })` with what the server said. */
export const RefusedByServer = {
  args: prefilled,
  parameters: endsIn('invalid'),
  play: async ({ args, canvas, step }) => {
    const form = formIn(canvas);
    await step('The server refuses the color', async () => {
      const request = holdNextCall(args.onSubmit);
      await form.press('Submit');
      await request.reject(new Refusal<Order>({ color: 'Blue is sold out. Select another.' }));
    });
    await step('Its message is on that field, which has the focus', async () => {
      await form.alerts({ Color: 'Blue is sold out. Select another.' });
      await form.focuses('Color');
      await form.holds(FILLED);
      await expect(form.status()).toBeEmptyDOMElement();
    });
  },
} satisfies Story;

/** `colors` takes the place of red, blue and green, in the select, the schema and the type. */
export const OwnColors: StoryObj<OrderFormProps<'slate' | 'sand'>> = {
  args: {
    colors: [
      { value: 'slate', label: 'Slate grey' },
      { value: 'sand', label: 'Desert sand' },
    ],
    defaultValues: { ...ORDER, color: 'slate' },
  },
  parameters: endsIn('submitted'),
  play: async ({ args, canvas, step }) => {
    const form = formIn(canvas);
    await step('Only these colors are offered', async () => {
      const options = canvas.getAllByRole('option').map(({ textContent }) => textContent);
      await expect(options).toEqual(['Select...', 'Slate grey', 'Desert sand']);
    });
    await step('The order holds the value, not the label', async () => {
      await form.fill({ Color: 'Desert sand' });
      await form.press('Submit');
      await form.announces(SENT);
      await expectSent(args.onSubmit, [{ ...ORDER, color: 'sand' }]);
    });
  },
};

export const KeyboardOnly = {
  parameters: endsIn('submitted'),
  play: async ({ args, canvas, step }) => {
    const form = formIn(canvas);
    await step('Type and tab from field to field', async () => {
      form.field('First name').focus();
      await userEvent.keyboard('Ada{Tab}Lovelace{Tab}ada@example.com{Tab}');
      await form.focuses('Color');
      // Simulated keys cannot work a native select. The key table does it with a real one.
      await form.fill({ Color: 'blue' });
    });
    await step('Step up to three and press Enter', async () => {
      await userEvent.keyboard('{Tab}{ArrowUp}{ArrowUp}{ArrowUp}{Enter}');
      await form.announces(SENT);
      await expectSent(args.onSubmit, [ORDER]);
    });
  },
} satisfies Story;

/** Every text replaced, a higher limit, and a quantity in Arabic-Indic digits. */
export const RightToLeft = {
  args: { messages: ARABIC, maxQuantity: 12, defaultValues: { ...ORDER, lastName: '' } },
  globals: { direction: 'rtl' },
  parameters: endsIn('invalid'),
  play: async ({ canvas, step }) => {
    const form = formIn(canvas);
    await step('Submit twelve with no last name', async () => {
      await form.fill({ [ARABIC.quantity]: '١٢' });
      await form.press(ARABIC.submit);
    });
    await step('The quantity is read, and the message is in Arabic', async () => {
      await form.alerts({ [ARABIC.lastName]: ARABIC.lastNameMissing });
      await expect(form.field(ARABIC.quantity)).toHaveAttribute('aria-valuenow', '12');
      await expect(form.field(ARABIC.quantity)).toHaveAccessibleDescription('من 1 إلى 12');
    });
  },
} satisfies Story;
