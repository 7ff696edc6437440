import type { ReactElement } from 'react';
import { Books } from '../../src/index.ts';

export function Usage(): ReactElement {
  return (
    <Books
      fetchBookAuthor={async ({ bookId, signal }) => {
        const url = `authors/${bookId}.json`;
        const reply = await fetch(url, { signal });
        if (!reply.ok) throw new Error(reply.statusText);
        return (await reply.json()).author;
      }}
    />
  );
}
