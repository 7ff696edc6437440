import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { putInAddress } from '../../../run/output/address.ts';
import { count } from '../../../lib/text.ts';
import { byCause, byRule, occurrencesIn } from '../causes.ts';
import type { CheckReport } from '../model.ts';
import { headlineOf, outlookOf, unseenHeadline } from '../wording.ts';
import { Components } from './Components.tsx';
import { Entries } from './Entries.tsx';
import { Filters } from './Filters.tsx';
import { Prose } from './Prose.tsx';
import { Unseen } from './Unseen.tsx';
import { VIEWS, applyFilter, filterUnseen, filtersFindings, readAddress } from './filter.ts';
import { storyMatches, type Address } from './filter.ts';
import { ReportContext } from './report-context.ts';

const USUAL_STORYBOOK = 'http://localhost:6006/';
const TONES = { findings: 'bad', passed: 'good', 'nothing-checked': 'warning' };

function useAddress(modes: string[]): [Address, (change: Partial<Address>) => void] {
  const [address, setAddress] = useState(() => readAddress(location.hash, modes));
  useEffect(() => {
    const follow = (): void => setAddress(readAddress(location.hash, modes));
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, [modes]);
  const change = (changed: Partial<Address>): void => {
    const next = { ...address, ...changed };
    setAddress(next);
    putInAddress(next);
  };
  return [address, change];
}

/** The address can come from a link that someone sent, so only a web address is linked to. */
function webAddress(text: string): string | undefined {
  const url = text !== '' && URL.canParse(text, location.href) && new URL(text, location.href);
  return url && /^https?:$/.test(url.protocol) ? url.href : undefined;
}

export function Report({ report }: { report: CheckReport }): ReactElement {
  const { browser, checks, outcome, notes, stories, storybookUrl = USUAL_STORYBOOK } = report;
  const { unseen = [] } = report;
  const all = useMemo(() => occurrencesIn(stories), [stories]);
  const outlook = useMemo(() => outlookOf(byCause(all)), [all]);
  const modes = useMemo(
    () => [...new Set([...report.modes, ...all.flatMap(({ finding }) => finding.modes)])],
    [report, all],
  );
  const [address, change] = useAddress(modes);
  const { view, search, mode } = address;

  const shown = applyFilter(all, address, report.rules);
  const shownUnseen = filterUnseen(unseen, address);
  const total = all.length + unseen.length;
  const totalShown = shown.length + shownUnseen.length;
  const withFindings = new Set(shown.map(({ story }) => story));
  const shownStories = stories.filter(
    (story) =>
      withFindings.has(story) || (!filtersFindings(address) && storyMatches(story, search)),
  );
  const isEmpty = view === 'components' ? shownStories.length === 0 : shown.length === 0;
  const entries = view === 'components' ? [] : view === 'rules' ? byRule(shown) : byCause(shown);
  const storybook = webAddress(address.storybook) ?? storybookUrl;

  return (
    <ReportContext value={{ report, storybook, mode }}>
      <main>
        <header>
          <p className="muted">
            Check report · {browser} · {checks.join(', ')}
          </p>
          <h1 data-tone={TONES[outcome]}>{headlineOf(stories)}</h1>
          {(outlook || unseen.length > 0) && (
            <p className="outlook">
              {outlook} {unseen.length > 0 && `${unseenHeadline(unseen)}.`}
            </p>
          )}
          {outcome === 'nothing-checked' && <p>Nothing was checked, so nothing has passed.</p>}
        </header>
        <div className="controls">
          <Filters modes={modes} filter={address} onChange={change} />
          <div className="row">
            <div role="group" aria-label="View" className="row">
              {Object.entries(VIEWS).map(([name, label]) => (
                <button
                  key={name}
                  type="button"
                  className="button"
                  aria-pressed={view === name}
                  onClick={() => change({ view: name })}
                >
                  {label}
                </button>
              ))}
            </div>
            <p role="status" className="muted">
              {totalShown < total && `${totalShown.toLocaleString('en')} of `}
              {count(total, 'finding')}
            </p>
          </div>
        </div>
        {isEmpty && shownUnseen.length === 0 && (
          <p className="panel empty">
            {total > 0 ? 'Nothing matches these filters.' : 'Nothing was found.'}
          </p>
        )}
        {!isEmpty && view === 'components' && (
          <Components stories={shownStories} occurrences={shown} />
        )}
        <Entries entries={entries.filter(({ kind }) => kind === 'error')} />
        {shownUnseen.length > 0 && <Unseen states={shownUnseen} />}
        <Entries entries={entries.filter(({ kind }) => kind !== 'error')} />
        <section>
          <h2>About this run</h2>
          {notes.map((note) => (
            <p key={note} className="notice message" data-tone="warning">
              <Prose text={note} />
            </p>
          ))}
          <label className="storybook">
            The Storybook that links to stories open
            <input
              type="url"
              className="field"
              placeholder={storybookUrl}
              value={address.storybook}
              onChange={(event) => change({ storybook: event.target.value })}
            />
          </label>
        </section>
      </main>
    </ReportContext>
  );
}
