import { expect } from '@storybook/test';
import type { KeyTable } from '../../workshop/contract/key-table.ts';

export const keys: KeyTable = ['Enter', 'Space'].map((press) => ({
  press,
  does: 'Switches to the other mode.',
  story: 'Light',
  from: ({ canvas }) => canvas.getByRole('button', { name: 'Toggle mode' }),
  check: ({ canvas }) => expect(canvas.getByRole('button')).toHaveAttribute('aria-pressed', 'true'),
}));
