import { expect } from '@storybook/test';
import type { KeyContext, KeyTable } from '../../workshop/contract/key-table.ts';
import { formIn, spinKeys } from '../support/forms.ts';
import { SENT } from './fixtures.ts';

const isSent = ({ canvas }: KeyContext): Promise<void> =>
  expect(formIn(canvas).status()).toHaveTextContent(SENT);

// Only letters are listed for the select: what its arrow keys do depends on the operating system.
export const keys: KeyTable = [
  {
    press: 'Enter',
    does: 'In a text field or on Submit, sends the order.',
    story: 'Prefilled',
    from: ({ canvas }) => formIn(canvas).field('Email'),
    check: isSent,
  },
  {
    press: 'Space',
    does: 'On Submit, sends the order.',
    story: 'Prefilled',
    from: ({ canvas }) => formIn(canvas).button('Submit'),
    check: isSent,
  },
  {
    press: 'g r',
    does: 'In Color, typing chooses the color that starts with the text.',
    story: 'Prefilled',
    from: ({ canvas }) => formIn(canvas).field('Color'),
    check: ({ canvas }) => formIn(canvas).holds({ Color: 'green' }),
  },
  ...spinKeys('Prefilled', 'Quantity', 3),
];
