import { useState, type ReactElement } from 'react';
import { MultiLevelList, revealItem, toItems, type PlainNode } from '../../../src/index.ts';

const PAGES: PlainNode[] = [
  { id: 'start', content: 'Getting started' },
  {
    id: 'guides',
    content: 'Guides',
    children: [
      { id: 'guides/theming', content: 'Theming' },
      { id: 'guides/testing', content: 'Testing' },
    ],
  },
  {
    id: 'reference',
    content: 'Reference',
    children: [
      { id: 'reference/props', content: 'Props' },
      { id: 'reference/keys', content: 'Keys' },
    ],
  },
];

const pages = toItems(PAGES);

export function Navigation({ firstPage }: { firstPage: string }): ReactElement {
  // An app takes these two from its router.
  const [page, navigate] = useState(firstPage);
  return (
    <nav aria-label="Manual">
      <MultiLevelList
        aria-label="Pages"
        defaultItems={revealItem(pages, firstPage)}
        itemHref={({ id }) => `#/${id}`}
        currentId={page}
        onLinkClick={({ id }, event) => {
          event.preventDefault();
          navigate(id);
        }}
      />
    </nav>
  );
}
