'use client';

import { forwardRef, useMemo, useState } from 'react';
import type { ForwardRefExoticComponent, ReactElement, ReactNode, RefAttributes } from 'react';
import { withDefaults } from '../core/messages.ts';
import type { RootProps } from '../core/root-props.ts';
import { Field } from '../form/Field.tsx';
import { FormFrame } from '../form/FormFrame.tsx';
import { NumberField } from '../form/NumberField.tsx';
import type { FormView } from '../form/outcome.ts';
import { useSubmission } from '../form/use-submission.ts';
import { ColorField } from './ColorField.tsx';
import { COLORS, type ColorOption, type DefaultColor } from './colors.ts';
import { toDraft, type Draft } from './draft.ts';
import { LABELS, type Labels } from './labels.ts';
import { createOrderSchema, MAX_QUANTITY } from './order-schema.ts';
import type { Order, OrderSchemaMessages } from './order-schema.ts';

export type OrderFormState = FormView['state'];

export interface OrderFormMessages extends Labels, OrderSchemaMessages {}

export interface OrderFormProps<Color extends string = DefaultColor> extends RootProps {
  /**
   * Gets the valid order, trimmed and typed, and may be async. If it throws or rejects, the form
   * says so and keeps its values. Throw a `Refusal` to put a message on a field.
   */
  onSubmit: (order: Order<Color>) => unknown;
  /** What the fields hold at first. To start again with other values, change the form's `key`. */
  defaultValues?: Partial<Order<NoInfer<Color>>>;
  /** The colors on offer, in place of red, blue and green. The order's type follows their values. */
  colors?: readonly ColorOption<Color>[];
  /** The most that can be ordered: a whole number of 1 or more. */
  maxQuantity?: number;
  /** Replaces any of the texts. */
  messages?: Partial<OrderFormMessages>;
}

type Props<Color extends string> = OrderFormProps<Color> & RefAttributes<HTMLFormElement>;

/** `forwardRef` drops type parameters, so this adds the call that has `colors`. */
interface OrderFormComponent extends ForwardRefExoticComponent<Props<DefaultColor>> {
  <const Color extends string>(
    props: Props<Color> & { colors: readonly ColorOption<Color>[] },
  ): ReactNode;
}

/**
 * Takes an order for face masks: who it is for, a color and a quantity. It checks each field, sends
 * one order at a time, and loses nothing that was typed when the server says no.
 */
export const OrderForm: OrderFormComponent = forwardRef<HTMLFormElement, OrderFormProps>(
  function OrderForm(
    { onSubmit, defaultValues, colors, maxQuantity = MAX_QUANTITY, messages, ...root },
    ref,
  ): ReactElement {
    const text = withDefaults(LABELS, messages);
    const schema = useMemo(() => {
      const rules = { maxQuantity, messages };
      return colors ? createOrderSchema({ ...rules, colors }) : createOrderSchema(rules);
    }, [colors, maxQuantity, messages]);
    const options = colors ?? COLORS.map((value) => ({ value, label: text[value] }));
    const [initial] = useState(() => toDraft(defaultValues, options));
    const order = useSubmission<Draft, Order>({ schema, initial }, (valid) => onSubmit?.(valid));
    const { bind, form } = order;
    const field = (name: keyof Order): { label: string; error: string | undefined } => ({
      label: text[name],
      error: order.errorOf(name),
    });

    return (
      <FormFrame
        {...root}
        ref={ref}
        view={order.view}
        text={text}
        onSubmit={order.submit}
        onReset={order.reset}
      >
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
          <ColorField
            {...field('color')}
            bind={bind}
            options={options}
            control={form.control}
            placeholder={text.colorPlaceholder}
          />
          <NumberField
            {...field('quantity')}
            control={form.control}
            bind={bind}
            name="quantity"
            range={{ min: 1, max: maxQuantity }}
            hint={text.quantityHint(1, maxQuantity)}
            blankText={text.noNumber}
          />
        </div>
      </FormFrame>
    );
  },
);
