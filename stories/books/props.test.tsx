import { within } from '@storybook/test';
import { Activity } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Books } from '../../src/index.ts';
import { rendered } from '../support/held-calls.ts';
import { mount } from '../support/page.tsx';
import { press } from '../support/real-input.ts';
import { translate } from '../support/translate.ts';
import { booksIn } from './driver.ts';

const never = () => new Promise(() => {});

test('an inline fetcher causes no refetch, the latest is used, and unmounting aborts', async () => {
  const first = vi.fn(never);
  const second = vi.fn(never);
  const { canvas, update } = mount(<Books fetchBookAuthor={first} />);
  await booksIn(canvas).choose('Refactoring');
  update(<Books fetchBookAuthor={second} />);
  await rendered();
  expect([first.mock.calls.length, second.mock.calls.length]).toEqual([1, 0]);
  expect(canvas.getByText('Loading...').closest('p')).toHaveAttribute('data-tone', 'busy');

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
  expect(canvas.getByText('There was an error.').closest('p')).toHaveAttribute(
    'data-tone',
    'danger',
  );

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

test('under Activity an unfinished request is made again, and a finished one is not', async () => {
  const fetcher = vi.fn(async () => 'Martin Fowler').mockImplementationOnce(never);
  const ui = (mode) => (
    <Activity mode={mode}>
      <Books fetchBookAuthor={fetcher} />
    </Activity>
  );
  const { canvas, update } = mount(ui('visible'));
  await booksIn(canvas).choose('Refactoring');
  const counts = [];
  for (let round = 0; round < 2; round++) {
    update(ui('hidden'));
    update(ui('visible'));
    await booksIn(canvas).announces('Written by Martin Fowler');
    counts.push(fetcher.mock.calls.length);
  }
  expect(counts[1]).toBe(counts[0]);
});

test('in a shadow root, Retry hands focus to the select', async () => {
  const host = document.body.appendChild(document.createElement('div'));
  const shadow = host.attachShadow({ mode: 'open' });
  const container = shadow.appendChild(document.createElement('div'));
  const root = createRoot(container);
  onTestFinished(() => {
    root.unmount();
    host.remove();
  });
  const fetcher = vi.fn(never).mockRejectedValueOnce(new Error('No connection.'));
  flushSync(() => root.render(<Books fetchBookAuthor={fetcher} />));
  const select = within(container).getByRole('combobox');
  select.focus();
  await press('r');
  await within(container).findByRole('button', { name: 'Retry' });
  await press('Tab', 'Enter');
  expect([fetcher.mock.calls.length, shadow.activeElement]).toEqual([2, select]);
});

test.each([
  ['Written by', 'Robert C. Martin', 'right'],
  ['بقلم', 'Robert C. Martin', 'left'],
])('in a right-to-left page, "%s" has %s to its %s', async (authorLabel, author, side) => {
  const { canvas } = mount(
    <div dir="rtl">
      <Books fetchBookAuthor={async () => author} messages={{ authorLabel }} />
    </div>,
  );
  await booksIn(canvas).choose('Refactoring');
  const name = await canvas.findByText(author);
  const edgeOf = (element) => element.getBoundingClientRect()[side];
  expect(edgeOf(name)).toBeCloseTo(edgeOf(name.parentElement), 0);
});

test("it works once translated, and letters in the select are not the page's shortcuts", async () => {
  const ui = (messages) => <Books fetchBookAuthor={async () => 'Kent Beck'} messages={messages} />;
  const { canvas, container, update } = mount(ui());
  const books = booksIn(canvas);
  const heard = [];
  document.onkeydown = ({ key }) => void heard.push(key);
  onTestFinished(() => void (document.onkeydown = null));
  translate(container);
  books.select().focus();
  await press('t', 'F2');
  await books.announces('Written by Kent Beck');
  translate(container);
  update(ui({ authorLabel: 'By' }));
  await books.announces('By Kent Beck');
  expect(heard).toEqual(['F2']);
});
