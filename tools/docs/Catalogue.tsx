import { useEffect, useState, type ReactElement } from 'react';
import { PageLink } from './PageLink.tsx';

interface Entry {
  id: string;
  type: 'story' | 'docs';
  title: string;
}

const PREFIX = 'Components/';

/** A card for each component in Storybook's index, so that a new one is listed at once. */
export function Catalogue(): ReactElement {
  const [entries, setEntries] = useState<Entry[]>([]);
  useEffect(() => {
    void fetch('index.json')
      .then((response): Promise<{ entries: Record<string, Entry> }> => response.json())
      .then((index) => setEntries(Object.values(index.entries)));
  }, []);

  const pages = entries.filter(({ type, title }) => type === 'docs' && title.startsWith(PREFIX));
  return (
    <ul className="docs-cards">
      {pages.map(({ id, title }) => {
        const { length } = entries.filter((each) => each.type === 'story' && each.title === title);
        return (
          <li key={id}>
            <h3>
              <PageLink path={`/docs/${id}`}>{title.slice(PREFIX.length)}</PageLink>
            </h3>
            <p>{length === 1 ? '1 story' : `${length} stories`}</p>
          </li>
        );
      })}
    </ul>
  );
}
