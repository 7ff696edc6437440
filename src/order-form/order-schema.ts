import * as z from 'zod/mini';
import { withDefaults } from '../core/messages.ts';
import { NAME_LIMIT, requiredText, wholeNumber } from '../form/rules.ts';
import { assertLimit } from '../form/whole-number.ts';
import { COLORS, colorValues, type DefaultColor } from './colors.ts';
import { isEmail, narrowed } from './email.ts';

export const MAX_QUANTITY = 5;
const EMAIL_LIMIT = 254;

export interface OrderSchemaMessages {
  firstNameMissing: string;
  lastNameMissing: string;
  emailMissing: string;
  emailInvalid: string;
  colorMissing: string;
  /** For a color that is not among `colors`, such as one withdrawn after it was chosen. */
  colorUnavailable: string;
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
  colorUnavailable: 'This color is not available. Select another.',
  quantityMissing: 'Enter a quantity.',
  quantityInvalid: (min, max) => `Enter a whole number from ${min} to ${max}.`,
  tooLong: (limit) => `Enter ${limit} characters or fewer.`,
  malformed: 'Send the order as an object.',
};

function build<Color extends string>(
  max: number,
  colors: readonly Color[],
  text: OrderSchemaMessages,
) {
  return z.object(
    {
      firstName: requiredText(NAME_LIMIT, text.firstNameMissing, text.tooLong),
      lastName: requiredText(NAME_LIMIT, text.lastNameMissing, text.tooLong),
      email: requiredText(EMAIL_LIMIT, text.emailMissing, text.tooLong).check(
        z.overwrite(narrowed),
        z.refine(isEmail, text.emailInvalid),
      ),
      color: z.enum(colors, {
        error: ({ input }) => (input ? text.colorUnavailable : text.colorMissing),
      }),
      quantity: wholeNumber({ min: 1, max }, text.quantityMissing, text.quantityInvalid(1, max)),
    },
    text.malformed,
  );
}

type OrderSchema<Color extends string> = ReturnType<typeof build<Color>>;

/** `orderSchema` with other colors, another limit or other messages, to match a form. */
export function createOrderSchema<const Color extends string>(
  options: OrderSchemaOptions & { colors: readonly { value: Color; label?: string }[] },
): OrderSchema<Color>;
export function createOrderSchema(options?: OrderSchemaOptions): OrderSchema<DefaultColor>;
export function createOrderSchema({
  maxQuantity = MAX_QUANTITY,
  colors,
  messages,
}: OrderSchemaOptions & { colors?: readonly { value: string }[] } = {}):
  OrderSchema<string> | OrderSchema<DefaultColor> {
  assertLimit('maxQuantity', maxQuantity);
  const text = withDefaults<typeof MESSAGES>(MESSAGES, messages);
  if (colors) return build(maxQuantity, colorValues(colors), text);
  // The default colors are never withdrawn, so any other value is no color at all.
  return build(maxQuantity, COLORS, { ...text, colorUnavailable: text.colorMissing });
}

/** OrderForm's rules. It takes what the fields hold or what the form sends, on a server too. */
export const orderSchema = createOrderSchema();

/** `Color` is the union of the values in a form's `colors`. */
export type Order<Color extends string = DefaultColor> = {
  [Field in keyof z.output<typeof orderSchema>]: Field extends 'color'
    ? Color
    : z.output<typeof orderSchema>[Field];
};
