import { expect, userEvent, waitFor } from '@storybook/test';
import type { KeyContext } from '../../workshop/contract/key-table.ts';

export interface BooksDriver {
  select(): HTMLElement;
  retry(): HTMLElement;
  status(): HTMLElement;
  choose(title: string): Promise<void>;
  /** Waits until the status region says exactly this. */
  announces(text: string): Promise<void>;
}

export function booksIn(canvas: KeyContext['canvas']): BooksDriver {
  const select = (): HTMLElement => canvas.getByRole('combobox', { name: 'Book' });
  const status = (): HTMLElement => canvas.getByRole('status');
  return {
    select,
    status,
    retry: () => canvas.getByRole('button', { name: 'Retry' }),
    choose: (title) =>
      userEvent.selectOptions(select(), canvas.getByRole('option', { name: title })),
    announces: (text) => waitFor(() => expect(status().textContent).toBe(text)),
  };
}
