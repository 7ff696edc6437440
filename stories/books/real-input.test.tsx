import { expect, test, vi } from 'vitest';
import { Books } from '../../src/index.ts';
import { mount } from '../support/page.tsx';
import { clickRepeatedly } from '../support/real-input.ts';
import { booksIn } from './driver.ts';

const never = () => new Promise(() => {});
const fail = () => Promise.reject(new Error('Down.'));

/** Shows the error, and answers each retry with `retry`. */
async function afterError(retry) {
  const fetcher = vi.fn(retry).mockImplementationOnce(fail);
  const books = booksIn(mount(<Books fetchBookAuthor={fetcher} />).canvas);
  await books.choose('Refactoring');
  await books.announces('There was an error.');
  return { ...books, retries: () => fetcher.mock.calls.length - 1 };
}

test('a double click on Retry leaves focus on the choice of book', async () => {
  const books = await afterError(never);
  await clickRepeatedly([books.retry()], 2, 150);
  expect(books.select()).toHaveFocus();
});

test.each([
  [150, 1],
  [350, 2],
])('two clicks %d ms apart on a Retry that fails at once ask %d times', async (gap, count) => {
  const books = await afterError(fail);
  await clickRepeatedly([books.retry()], 2, gap);
  expect(books.retries()).toBe(count);
});
