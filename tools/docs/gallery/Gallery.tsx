import { DocsContext, type DocsContextProps } from '@storybook/blocks';
import { useContext, useLayoutEffect, useMemo, useRef, type ReactElement } from 'react';
import { Notice } from '../../../src/core/Notice.tsx';
import type { EndState } from '../../../workshop/contract/view-states.ts';
import { PageLink } from '../PageLink.tsx';
import { Prose } from '../Prose.tsx';
import { useToolbar } from '../toolbar.ts';
import type { Result } from './protocol.ts';
import { drawCopy, type PageCopy } from './page-copy.ts';
import { usePageCopies } from './use-page-copies.ts';
import './gallery.css';

type Story = ReturnType<DocsContextProps['componentStories']>[number];

const endOf = (story: Story): EndState =>
  story.parameters.endsIn ?? { root: 'undeclared', rows: [] };

/** A row's state may have the same name as one of the root's. */
const statesOf = (story: Story): string[] => [
  endOf(story).root,
  ...endOf(story).rows.map((row) => `row ${row}`),
];

function Picture({ copy, story }: { copy: PageCopy; story: Story }): ReactElement {
  const holder = useRef<HTMLDivElement>(null);
  const toolbar = useToolbar(useContext(DocsContext));
  const { theme } = { ...toolbar, ...story.storyGlobals };
  useLayoutEffect(() => {
    if (holder.current) drawCopy(copy, holder.current);
  }, [copy]);
  return <div ref={holder} className="docs-copy" data-theme={theme} inert />;
}

interface TileProps {
  story: Story;
  result: Result | undefined;
  isPlaying: boolean;
}

function Tile({ story, result, isPlaying }: TileProps): ReactElement {
  const { root, rows } = endOf(story);
  return (
    <li className="docs-tile" aria-busy={isPlaying}>
      <h3>
        <PageLink path={`/story/${story.id}`}>{story.name}</PageLink>
        <code className="docs-state">{root}</code>
      </h3>
      {!result && <div className="docs-placeholder">Playing…</div>}
      {result && 'copy' in result && <Picture copy={result.copy} story={story} />}
      {result && 'error' in result && (
        <Notice tone="danger">This story failed: {result.error.split('\n')[0]}</Notice>
      )}
      {result && 'notPlayed' in result && <Notice tone="danger">{result.notPlayed}</Notice>}
      <footer>
        {rows.length > 0 && <p>Rows: {rows.join(', ')}</p>}
        <Prose>{story.parameters.docs?.description?.story}</Prose>
      </footer>
    </li>
  );
}

/** The first story of each state, so that all the states are seen at a glance, and then the rest. */
export function Gallery(): ReactElement {
  const context = useContext(DocsContext);
  const [firsts, others, inOrder] = useMemo(() => {
    const all = context.componentStories();
    const firstWith = (state: string): Story | undefined =>
      all.find((story) => statesOf(story).includes(state));
    const isFirst = (story: Story): boolean => statesOf(story).map(firstWith).includes(story);
    const parts = [all.filter(isFirst), all.filter((story) => !isFirst(story))] as const;
    return [...parts, parts.flat()];
  }, [context]);
  const progressOf = usePageCopies(inOrder, useToolbar(context));

  const tiles = (label: string, stories: Story[]): ReactElement => (
    <ul className="docs-gallery" aria-label={label}>
      {stories.map((story) => (
        <Tile key={story.id} story={story} {...progressOf(story)} />
      ))}
    </ul>
  );
  return (
    <>
      <h2 id="states">States</h2>
      <p>Each story as its play leaves it. These are pictures: open one to try it.</p>
      {tiles('States', firsts)}
      {others.length > 0 && <h2>More stories</h2>}
      {others.length > 0 && tiles('More stories', others)}
    </>
  );
}
