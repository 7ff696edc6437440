export { Books } from './Books.tsx';
export type { Book, BooksMessages, BooksProps, BooksState } from './Books.tsx';
export type { FetchBookAuthor } from './use-author.ts';
