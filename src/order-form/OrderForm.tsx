'use client';

import { forwardRef, type ReactElement } from 'react';
import { withDefaults } from '../core/messages.ts';
import type { RootProps } from '../core/root-props.ts';
import { Field } from '../form/Field.tsx';
import { FormFrame, type SubmitMessages } from '../form/FormFrame.tsx';
import { NumberField } from '../form/NumberField.tsx';
import { useSubmission, type FormView } from '../form/use-submission.ts';
import { COLORS, createOrderSchema, MAX_QUANTITY } from './order-schema.ts';
import type { Order, OrderSchemaMessages } from './order-schema.ts';

export type OrderFormState = FormView['state'];

interface Labels extends SubmitMessages, Record<keyof Order | Order['color'], string> {
  colorPlaceholder: string;
  quantityHint: (min: number, max: number) => string;
}

export interface OrderFormMessages extends Labels, OrderSchemaMessages {}

export interface OrderFormProps extends RootProps {
  /**
   * Gets the valid order, trimmed and typed, and may be async. If it throws or rejects, the form
   * says so and keeps its values. Throw a `Refusal` to put a message on a field.
   */
  onSubmit: (order: Order) => unknown;
  /** What the fields hold at first. To start again with other values, change the form's `key`. */
  defaultValues?: Partial<Order>;
  /** The most that can be ordered: a whole number of 1 or more. */
  maxQuantity?: number;
  /** Replaces any of the texts. */
  messages?: Partial<OrderFormMessages>;
}

const LABELS: Labels = {
  firstName: 'First name',
  lastName: 'Last name',
  email: 'Email',
  color: 'Color',
  colorPlaceholder: 'Select...',
  red: 'Red',
  blue: 'Blue',
  green: 'Green',
  quantity: 'Quantity',
  quantityHint: (min, max) => `${min} to ${max}`,
  submit: 'Submit',
  submitting: 'Sending your order...',
  submitted: 'Your order has been sent.',
  failed: 'Your order could not be sent. Try again.',
};

type Draft = Record<keyof Order, string>;

function toDraft(order: Partial<Order> | undefined): Draft {
  return {
    firstName: order?.firstName ?? '',
    lastName: order?.lastName ?? '',
    email: order?.email ?? '',
    color: order?.color ?? '',
    quantity: String(order?.quantity ?? ''),
  };
}

/**
 * Takes an order for face masks: who it is for, a color and a quantity. It checks each field, sends
 * one order at a time, and loses nothing that was typed when the server says no.
 */
export const OrderForm = forwardRef<HTMLFormElement, OrderFormProps>(function OrderForm(
  { onSubmit, defaultValues, maxQuantity = MAX_QUANTITY, messages, ...root },
  ref,
): ReactElement {
  const text = withDefaults(LABELS, messages);
  const rules = { maxQuantity, messages };
  const order = useSubmission<Draft, Order>(
    { schema: createOrderSchema(rules), draft: toDraft(defaultValues), rules },
    onSubmit,
  );
  const { bind, form } = order;
  const field = (name: keyof Order): { label: string; error: string | undefined } => ({
    label: text[name],
    error: form.formState.errors[name]?.message,
  });

  return (
    <FormFrame {...root} ref={ref} view={order.view} text={text} onSubmit={order.submit}>
      <div className="cw-field-pair">
        <Field {...field('firstName')}>
          {(control) => <input {...control} {...bind('firstName')} autoComplete="given-name" />}
        </Field>
        <Field {...field('lastName')}>
          {(control) => <input {...control} {...bind('lastName')} autoComplete="family-name" />}
        </Field>
      </div>
      <Field {...field('email')}>
        {(control) => (
          // Not type="email", with which Chromium rewrites an international domain as Punycode.
          <input
            {...control}
            {...bind('email')}
            inputMode="email"
            autoComplete="email"
            autoCapitalize="none"
            spellCheck={false}
          />
        )}
      </Field>
      <div className="cw-field-pair">
        <Field {...field('color')}>
          {(control) => (
            <div className="cw-select cw-order-color">
              <select {...control} {...bind('color')}>
                <option value="">{text.colorPlaceholder}</option>
                {COLORS.map((color) => (
                  <option key={color} value={color}>
                    {text[color]}
                  </option>
                ))}
              </select>
            </div>
          )}
        </Field>
        <NumberField
          {...field('quantity')}
          control={form.control}
          bind={bind}
          name="quantity"
          range={{ min: 1, max: maxQuantity }}
          hint={text.quantityHint(1, maxQuantity)}
        />
      </div>
    </FormFrame>
  );
});
