import * as z from 'zod/mini';
import { withDefaults } from '../core/messages.ts';
import { NAME_LIMIT, requiredText, wholeNumber } from '../form/rules.ts';
import { assertLimit } from '../form/whole-number.ts';
import { isEmail } from './email.ts';

export const COLORS = ['red', 'blue', 'green'] as const;
export const MAX_QUANTITY = 5;
const EMAIL_LIMIT = 254;

export interface OrderSchemaMessages {
  firstNameMissing: string;
  lastNameMissing: string;
  emailMissing: string;
  emailInvalid: string;
  colorMissing: string;
  quantityMissing: string;
  quantityInvalid: (min: number, max: number) => string;
  tooLong: (limit: number) => string;
  /** For a server that is sent something other than an object. The form never shows it. */
  malformed: string;
}

export interface OrderSchemaOptions {
  /** The most that can be ordered. The default is 5. */
  maxQuantity?: number;
  /** Replaces any of the messages. */
  messages?: Partial<OrderSchemaMessages>;
}

const MESSAGES: OrderSchemaMessages = {
  firstNameMissing: 'Enter your first name.',
  lastNameMissing: 'Enter your last name.',
  emailMissing: 'Enter your email address.',
  emailInvalid: 'Enter an email address like name@example.com.',
  colorMissing: 'Select a color.',
  quantityMissing: 'Enter a quantity.',
  quantityInvalid: (min, max) => `Enter a whole number from ${min} to ${max}.`,
  tooLong: (limit) => `Enter ${limit} characters or fewer.`,
  malformed: 'Send the order as an object.',
};

function build(max: number, text: OrderSchemaMessages) {
  return z.object(
    {
      firstName: requiredText(NAME_LIMIT, text.firstNameMissing, text.tooLong),
      lastName: requiredText(NAME_LIMIT, text.lastNameMissing, text.tooLong),
      email: requiredText(EMAIL_LIMIT, text.emailMissing, text.tooLong).check(
        z.refine(isEmail, text.emailInvalid),
      ),
      color: z.enum(COLORS, text.colorMissing),
      quantity: wholeNumber({ min: 1, max }, text.quantityMissing, text.quantityInvalid(1, max)),
    },
    text.malformed,
  );
}

/** `orderSchema` with another limit or other messages, to match a form that has them. */
export function createOrderSchema({
  maxQuantity = MAX_QUANTITY,
  messages,
}: OrderSchemaOptions = {}): ReturnType<typeof build> {
  assertLimit('maxQuantity', maxQuantity);
  return build(maxQuantity, withDefaults(MESSAGES, messages));
}

/** OrderForm's rules. It takes what the fields hold or what the form sends, on a server too. */
export const orderSchema = createOrderSchema();

export type Order = z.output<typeof orderSchema>;
