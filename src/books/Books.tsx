'use client';

import { forwardRef, useId, useState, type ReactElement, type ReactNode } from 'react';
import { stopKeyPropagation, typedCharacter } from '../collection/chord.ts';
import { assertNever } from '../core/assert-never.ts';
import { Card } from '../core/Card.tsx';
import { ignoreRestOfDoubleClick } from '../core/gestures.ts';
import { withDefaults } from '../core/messages.ts';
import { Notice, type Tone } from '../core/Notice.tsx';
import { classNames, type RootProps } from '../core/root-props.ts';
import { Status } from '../core/Status.tsx';
import { useAuthor } from './use-author.ts';
import type { AuthorRequest, AuthorView, FetchBookAuthor } from './use-author.ts';

type BooksView = AuthorView | { state: 'no-books' };

export type BooksState = BooksView['state'];

export interface Book {
  id: string;
  title: string;
}

export interface BooksMessages {
  label: string;
  placeholder: string;
  noBookSelected: string;
  loading: string;
  authorLabel: string;
  error: string;
  retry: string;
  noBooks: string;
}

export interface BooksProps extends RootProps {
  /** Resolves to a book's author. The signal aborts once the reply is no longer wanted. */
  fetchBookAuthor: FetchBookAuthor;
  /** The books to choose from. The default is four books on software design. */
  books?: readonly Book[];
  /** Replaces any of the texts. */
  messages?: Partial<BooksMessages>;
}

const BOOKS: readonly Book[] = [
  { id: '1', title: 'TDD by example' },
  { id: '2', title: 'Clean Architecture' },
  { id: '3', title: 'The Software Craftsman' },
  { id: '4', title: 'Refactoring' },
];

const MESSAGES: BooksMessages = {
  label: 'Book',
  placeholder: 'Select a book',
  noBookSelected: 'No book is selected.',
  loading: 'Loading...',
  authorLabel: 'Written by',
  error: 'There was an error.',
  retry: 'Retry',
  noBooks: 'There are no books to choose from.',
};

function status(view: BooksView, text: BooksMessages): { tone?: Tone; content: ReactNode } {
  switch (view.state) {
    case 'no-book-selected':
      return { content: text.noBookSelected };
    case 'loading':
      return { tone: 'busy', content: text.loading };
    case 'show-author':
      return {
        content: (
          // The line takes the label's direction. The key remounts it if a page translator has rewritten it.
          <span key={text.authorLabel} dir="auto">
            {`${text.authorLabel} `}
            <bdi className="cw-books-author">{view.author}</bdi>
          </span>
        ),
      };
    case 'error':
      return { tone: 'danger', content: text.error };
    case 'no-books':
      return { content: text.noBooks };
    default:
      return assertNever(view);
  }
}

/** Looks up the author of the chosen book. Only the latest request can change what is shown. */
export const Books = forwardRef<HTMLDivElement, BooksProps>(function Books(
  { fetchBookAuthor, books = BOOKS, messages, className, ...root },
  ref,
): ReactElement {
  const text = withDefaults(MESSAGES, messages);
  const selectId = useId();
  const [request, setRequest] = useState<AuthorRequest | null>(null);
  if (request && !books.some(({ id }) => id === request.bookId)) setRequest(null);

  const authorView = useAuthor(request, fetchBookAuthor);
  const view: BooksView = books.length === 0 ? { state: 'no-books' } : authorView;
  const { tone, content } = status(view, text);
  const choose = (book: Book | undefined): void => setRequest(book ? { bookId: book.id } : null);

  return (
    <Card
      focusFallback="select"
      {...root}
      ref={ref}
      className={classNames('cw-books', className)}
      data-state={view.state}
    >
      <label className="cw-label" htmlFor={selectId}>
        {text.label}
      </label>
      <div className="cw-select">
        <select
          id={selectId}
          className="cw-input"
          // Unlike `disabled`, this does not drop the focus when the books go away.
          aria-disabled={view.state === 'no-books' || undefined}
          value={request?.bookId ?? ''}
          onKeyDown={(event) => {
            if (typedCharacter(event)) stopKeyPropagation(event);
          }}
          onChange={(event) => choose(books[event.target.selectedIndex - 1])}
        >
          <option value="">{text.placeholder}</option>
          {books.map(({ id, title }, index) => (
            <option key={index} value={id}>
              {title}
            </option>
          ))}
        </select>
      </div>
      <div className="cw-books-result">
        <Status changeKey={view.state}>
          <Notice tone={tone}>{content}</Notice>
        </Status>
        {view.state === 'error' && (
          <button
            type="button"
            className="cw-button"
            onClick={(event) => {
              ignoreRestOfDoubleClick(event, (target) =>
                target.matches('.cw-books-result > button'),
              );
              setRequest(request && { ...request });
            }}
          >
            {text.retry}
          </button>
        )}
      </div>
    </Card>
  );
});
