import { useSyncExternalStore, type ReactElement } from 'react';
import { useStorybookApi, useStorybookState } from 'storybook/internal/manager-api';
import { grouped } from '../../check/report/grouped.ts';
import { Isolated } from './Isolated.tsx';
import { RunBar } from './RunBar.tsx';
import { StoryResult } from './StoryResult.tsx';
import { currentStoryId } from './dev-server.ts';
import { REPORT_FOLDER } from './published.ts';
import { setRunsOnSave } from './runs-on-save.ts';
import type { Store } from './store.ts';

function useStoryId(): string | undefined {
  // The API does not say when the story changes, and Storybook's state does.
  useStorybookState();
  return currentStoryId(useStorybookApi());
}

export function PanelTitle({ store }: { store: Store }): ReactElement {
  const { results } = useSyncExternalStore(store.subscribe, store.get);
  const findings = results.get(useStoryId() ?? '')?.story.findings ?? [];
  const errors = grouped(findings).filter(({ severity }) => severity === 'error').length;
  return <span>Checks{errors > 0 && ` (${errors})`}</span>;
}

function PanelContent({ store }: { store: Store }): ReactElement {
  const { source, results, runsOnSave } = useSyncExternalStore(store.subscribe, store.get);
  const storyId = useStoryId();
  if (!storyId) return <p className="muted">Choose one of this Storybook’s own stories.</p>;
  const result = results.get(storyId);
  const shown = result && <StoryResult key={storyId} {...result} />;

  switch (source.kind) {
    case 'loading':
      return <p className="muted">Loading…</p>;
    case 'dev-server':
      return (
        <>
          <RunBar
            storyId={storyId}
            activity={source.activity}
            runsOnSave={runsOnSave}
            onRunsOnSaveChange={(isOn) => setRunsOnSave(store, isOn)}
          />
          {shown ?? (
            <p className="muted">
              This story has not been checked. The checks play it, run axe and press real keys, in a
              browser of their own.
            </p>
          )}
        </>
      );
    case 'report':
      return (
        <>
          <p className="muted bar">
            These results were published with this Storybook.{' '}
            <a href={`${REPORT_FOLDER}index.html#storybook=../`} target="_blank" rel="noreferrer">
              Open the whole report
            </a>
          </p>
          {shown ?? <p className="muted">The report does not have this story.</p>}
        </>
      );
    case 'no-report':
      return (
        <>
          <p className={source.problem && 'notice'} data-tone="bad">
            {source.problem ?? 'This Storybook was published without its results.'}
          </p>
          <p className="muted">
            To show them here, run this after the build:{' '}
            <code>
              component-workshop check --storybook storybook-static --out
              storybook-static/check-report
            </code>
          </p>
        </>
      );
  }
}

export function Panel({ store }: { store: Store }): ReactElement {
  return (
    <Isolated>
      <section aria-label="Checks" className="checks">
        <PanelContent store={store} />
      </section>
    </Isolated>
  );
}
