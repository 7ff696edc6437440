import type { Meta, StoryObj } from '@storybook/react';
import { expect, fn, mocked, userEvent } from '@storybook/test';
import { Books, type BooksState, type FetchBookAuthor } from '../../src/index.ts';
import { viewStates, type EveryStateHasAStory } from '../../workshop/contract/view-states.ts';
import { holdNextCall } from '../support/held-calls.ts';
import type * as stories from './Books.stories.tsx';
import { booksIn } from './driver.ts';
import { keys } from './keys.ts';

const AUTHORS: Record<string, string> = {
  1: 'Kent Beck',
  2: 'Robert C. Martin',
  3: 'Sandro Mancuso',
  4: 'Martin Fowler',
};

const meta = {
  title: 'Components/Books',
  component: Books,
  args: {
    fetchBookAuthor: fn<FetchBookAuthor>(async ({ bookId }) => AUTHORS[bookId] ?? 'Unknown'),
  },
  parameters: { keys },
} satisfies Meta<typeof Books>;
export default meta;

type Story = StoryObj<typeof Books>;
export type Coverage = EveryStateHasAStory<typeof stories, BooksState>;
const endsIn = viewStates<BooksState>();

const signals = (fetcher: FetchBookAuthor): boolean[] =>
  mocked(fetcher).mock.calls.map(([{ signal }]) => signal.aborted);

export const NoBookSelected = {
  parameters: endsIn('no-book-selected'),
  play: async ({ args, canvas, step }) => {
    await step('It asks for a book, and has fetched and announced nothing', async () => {
      await expect(booksIn(canvas).select()).toHaveDisplayValue('Select a book');
      await expect(booksIn(canvas).select()).not.toHaveAttribute('aria-disabled');
      await expect(canvas.getByText('No book is selected.')).toBeVisible();
      await expect(booksIn(canvas).status()).toBeEmptyDOMElement();
      await expect(args.fetchBookAuthor).not.toHaveBeenCalled();
    });
  },
} satisfies Story;

export const Loading = {
  parameters: endsIn('loading'),
  play: async ({ args, canvas, step }) => {
    const books = booksIn(canvas);
    await step('Show one author', async () => {
      await books.choose('Refactoring');
      await books.announces('Written by Martin Fowler');
    });
    await step('The next request shows no earlier author', async () => {
      holdNextCall(args.fetchBookAuthor);
      await books.choose('TDD by example');
      await books.announces('Loading...');
      await expect(canvas.queryByText('Martin Fowler')).toBeNull();
    });
  },
} satisfies Story;

export const ShowAuthor = {
  parameters: endsIn('show-author'),
  play: async ({ args, canvas, step }) => {
    const books = booksIn(canvas);
    await step('Choose a book', () => books.choose('Clean Architecture'));
    await step('Its author is fetched once, shown and announced', async () => {
      await books.announces('Written by Robert C. Martin');
      await expect(canvas.getByText('Robert C. Martin')).toBeVisible();
      await expect(books.select()).toHaveDisplayValue('Clean Architecture');
      await expect(mocked(args.fetchBookAuthor).mock.calls).toEqual([
        [{ bookId: '2', signal: expect.objectContaining({ aborted: false }) }],
      ]);
    });
  },
} satisfies Story;

export const Failed = {
  parameters: endsIn('error'),
  play: async ({ args, canvas, step }) => {
    const books = booksIn(canvas);
    await step('The request fails', async () => {
      const request = holdNextCall(args.fetchBookAuthor);
      await books.choose('TDD by example');
      await request.reject();
    });
    await step('It says so and offers a retry', async () => {
      await books.announces('There was an error.');
      await expect(books.retry()).toBeVisible();
    });
  },
} satisfies Story;

/** A text that has not been translated keeps its own order. */
export const FailedRightToLeft = {
  globals: { direction: 'rtl' },
  parameters: endsIn('error'),
  play: async (context) => {
    await Failed.play(context);
    await context.step('The full stop is at the right end', async () => {
      const message = context.canvas.getByText('There was an error.');
      const leftOf = (offset: number): number => {
        const range = new Range();
        range.setStart(message.lastChild ?? message, offset);
        range.setEnd(message.lastChild ?? message, offset + 1);
        return range.getBoundingClientRect().left;
      };
      await expect(leftOf('There was an error'.length)).toBeGreaterThan(leftOf(0));
    });
  },
} satisfies Story;

export const NoBooks = {
  args: { books: [] },
  parameters: endsIn('no-books'),
  play: async ({ canvas, step }) => {
    await step('It says that there is nothing to choose', async () => {
      await expect(canvas.getByText('There are no books to choose from.')).toBeVisible();
      await expect(booksIn(canvas).select()).toHaveAttribute('aria-disabled', 'true');
    });
  },
} satisfies Story;

/** A fetcher that throws before it returns a promise is an error like any other. */
export const Retried = {
  parameters: endsIn('show-author'),
  play: async ({ args, canvas, step }) => {
    const books = booksIn(canvas);
    await step('The fetcher throws', async () => {
      mocked(args.fetchBookAuthor).mockImplementationOnce(() => {
        throw new Error('No connection.');
      });
      await books.choose('The Software Craftsman');
      await books.announces('There was an error.');
    });
    await step('Retry shows the author and hands focus to the select', async () => {
      await userEvent.click(books.retry());
      await books.announces('Written by Sandro Mancuso');
      await expect(books.select()).toHaveFocus();
    });
  },
} satisfies Story;

/** The first request ignores its signal and replies last. */
export const RepliesOutOfOrder = {
  parameters: endsIn('show-author'),
  play: async ({ args, canvas, step }) => {
    const books = booksIn(canvas);
    const first = holdNextCall(args.fetchBookAuthor);
    const second = holdNextCall(args.fetchBookAuthor);
    await step('Choose two books before either reply', async () => {
      await books.choose('TDD by example');
      await books.choose('Refactoring');
    });
    await step('The second replies, then the first', async () => {
      await second.resolve('Martin Fowler');
      await first.resolve('Kent Beck');
    });
    await step('The late reply changes nothing, and its request was aborted', async () => {
      await expect(books.status()).toHaveTextContent('Martin Fowler');
      await expect(signals(args.fetchBookAuthor)).toEqual([true, false]);
    });
  },
} satisfies Story;

export const StaleFailure = {
  parameters: endsIn('show-author'),
  play: async ({ args, canvas, step }) => {
    const books = booksIn(canvas);
    const first = holdNextCall(args.fetchBookAuthor);
    await step('Move on from a book that has not replied', async () => {
      await books.choose('TDD by example');
      await books.choose('Refactoring');
      await books.announces('Written by Martin Fowler');
    });
    await step('Its failure changes nothing', async () => {
      await first.reject();
      await expect(books.status()).toHaveTextContent('Martin Fowler');
      await expect(canvas.queryByRole('button')).toBeNull();
    });
  },
} satisfies Story;

export const ChoiceCleared = {
  parameters: endsIn('no-book-selected'),
  play: async ({ args, canvas, step }) => {
    const books = booksIn(canvas);
    const request = holdNextCall(args.fetchBookAuthor);
    await step('Choose a book, then the placeholder', async () => {
      await books.choose('Refactoring');
      await books.choose('Select a book');
    });
    await step('The request is aborted and its reply ignored', async () => {
      await request.resolve('Martin Fowler');
      await books.announces('No book is selected.');
      await expect(signals(args.fetchBookAuthor)).toEqual([true]);
    });
  },
} satisfies Story;

/** A real `fetch`, with its abort signal, against JSON files that Storybook serves. */
export const RealFetch = {
  args: {
    fetchBookAuthor: fn<FetchBookAuthor>(async ({ bookId, signal }) => {
      const response = await fetch(`${import.meta.env.BASE_URL}authors/${bookId}.json`, { signal });
      if (!response.ok) throw new Error(`The server answered ${response.status}.`);
      const { author }: { author: string } = await response.json();
      return author;
    }),
  },
  parameters: endsIn('show-author'),
  play: async ({ args, canvas, step }) => {
    const books = booksIn(canvas);
    await step('Choose one book straight after another', async () => {
      await books.choose('Refactoring');
      await books.choose('TDD by example');
    });
    await step('The second author arrives over the network', async () => {
      await mocked(args.fetchBookAuthor).mock.results[1]?.value;
      await books.announces('Written by Kent Beck');
      await expect(signals(args.fetchBookAuthor)).toEqual([true, false]);
    });
  },
} satisfies Story;
