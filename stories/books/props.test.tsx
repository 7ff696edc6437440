import { expect, test, vi } from 'vitest';
import { Books } from '../../src/index.ts';
import { rendered } from '../support/held-calls.ts';
import { mount } from '../support/page.tsx';
import { booksIn } from './driver.ts';

const never = () => new Promise(() => {});

test('an inline fetcher causes no refetch, the latest is used, and unmounting aborts', async () => {
  const [first, second] = [vi.fn(never), vi.fn(never)];
  const { canvas, update } = mount(<Books fetchBookAuthor={first} />);
  await booksIn(canvas).choose('Refactoring');
  update(<Books fetchBookAuthor={second} />);
  await rendered();
  expect([first.mock.calls.length, second.mock.calls.length]).toEqual([1, 0]);
  expect(canvas.getByText('Loading...')).toHaveAttribute('data-tone', 'busy');

  await booksIn(canvas).choose('TDD by example');
  const [[{ signal }]] = second.mock.calls;
  expect(signal.aborted).toBe(false);
  update(null);
  expect(signal.aborted).toBe(true);
});

test('a reply that is no name is an error; if the book then goes, so does the choice', async () => {
  const fetcher = async () => ({ name: 'Kent Beck' });
  const { canvas, update } = mount(<Books fetchBookAuthor={fetcher} />);
  const books = booksIn(canvas);
  await books.choose('Refactoring');
  await books.announces('There was an error.');
  expect(canvas.getByText('There was an error.')).toHaveAttribute('data-tone', 'danger');

  books.retry().focus();
  update(<Books fetchBookAuthor={fetcher} books={[{ id: '1', title: 'Emma' }]} />);
  await books.announces('No book is selected.');
  expect(books.select()).toHaveFocus();
});

test('messages replace texts, and an undefined one keeps its default', () => {
  const { canvas } = mount(
    <Books fetchBookAuthor={never} messages={{ label: 'Livre', placeholder: undefined }} />,
  );
  expect(canvas.getByRole('combobox', { name: 'Livre' })).toHaveDisplayValue('Select a book');
});
