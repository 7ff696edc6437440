import { expect } from '@storybook/test';
import type { KeyRow, KeyTable } from '../../workshop/contract/key-table.ts';
import { booksIn } from './driver.ts';

const onSelect = (press: string, does: string, author: string): KeyRow => ({
  press,
  does,
  story: 'ShowAuthor',
  from: ({ canvas }) => booksIn(canvas).select(),
  check: ({ canvas }) => expect(booksIn(canvas).status()).toHaveTextContent(author),
});

const onRetry = (press: string): KeyRow => ({
  press,
  does: 'On Retry, asks again and moves focus to the select.',
  story: 'Failed',
  from: ({ canvas }) => booksIn(canvas).retry(),
  check: async ({ canvas }) => {
    await expect(booksIn(canvas).status()).toHaveTextContent('Kent Beck');
    await expect(booksIn(canvas).select()).toHaveFocus();
  },
});

// Only letters are listed for the select: what its arrow keys do depends on the operating system.
export const keys: KeyTable = [
  onSelect('r e', 'Typing chooses the book that starts with the text.', 'Martin Fowler'),
  onRetry('Enter'),
  onRetry('Space'),
];
