import type { ReactElement } from 'react';
import { OrderForm, type Order } from '../../src/index.ts';

// If this throws or rejects, the form says so
// and keeps every value.
async function placeOrder(order: Order): Promise<void> {
  sessionStorage.setItem('order', JSON.stringify(order));
}

export function Usage(): ReactElement {
  return <OrderForm onSubmit={placeOrder} />;
}
