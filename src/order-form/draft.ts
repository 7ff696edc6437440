import { storedText } from '../form/stored-text.ts';
import type { ColorOption } from './colors.ts';
import type { Order } from './order-schema.ts';

/** What the fields hold: an order that is all text. */
export type Draft = Record<keyof Order, string>;

export function toDraft(order: Partial<Order> | undefined, colors: readonly ColorOption[]): Draft {
  const color = storedText(order?.color);
  return {
    firstName: storedText(order?.firstName),
    lastName: storedText(order?.lastName),
    email: storedText(order?.email),
    color: colors.some(({ value }) => value === color) ? color : '',
    quantity: storedText(order?.quantity),
  };
}
