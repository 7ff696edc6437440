import type { FormLabels } from '../form/FormFrame.tsx';
import type { Order } from './order-schema.ts';

export interface Labels extends FormLabels, Record<keyof Order | Order['color'], string> {
  colorPlaceholder: string;
  quantityHint: (min: number, max: number) => string;
}

export const LABELS: Labels = {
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
  noNumber: 'Empty',
  submit: 'Submit',
  submitting: 'Sending your order...',
  submitted: 'Your order has been sent.',
  unsentEdits: 'The order was sent, but the changes you made since have not been sent.',
  failed: 'Your order could not be sent. Try again.',
};
