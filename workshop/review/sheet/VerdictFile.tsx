import { useRef, useState, useSyncExternalStore, type ChangeEvent, type ReactElement } from 'react';
import { decodeText } from '../../lib/parse.ts';
import { count, messageOf } from '../../lib/text.ts';
import { itemsOf, type Review } from '../model/review.ts';
import type { Verdicts } from '../model/verdict.ts';
import { parseVerdicts } from '../verdicts/file.ts';
import { merge } from '../verdicts/merge.ts';
import { download } from './download.ts';
import { reportImport, type ImportReport } from './import-report.ts';
import type { VerdictStore } from './verdict-store.ts';

interface ImportResult {
  /** Null if no file could be read. */
  report: ImportReport | null;
  problems: string[];
}

async function importFiles(
  files: File[],
  review: Review,
  store: VerdictStore,
): Promise<ImportResult> {
  const readable: { name: string; verdicts: Verdicts }[] = [];
  const problems: string[] = [];
  for (const file of files) {
    const { name } = file;
    try {
      const text = decodeText(new Uint8Array(await file.arrayBuffer()), name);
      readable.push({ name, verdicts: parseVerdicts(text, name) });
    } catch (error) {
      problems.push(messageOf(error));
    }
  }
  if (readable.length === 0) return { report: null, problems };

  const action = `Imported ${readable.map(({ name }) => name).join(', ')}`;
  const imported = merge(...readable.map(({ verdicts }) => verdicts));
  const before = store.snapshot().verdicts;
  store.add(imported, action);
  const after = store.snapshot().verdicts;
  const report = reportImport(itemsOf(review), { before, imported, after });
  return { report: { ...report, summary: `${action}: ${report.summary}` }, problems };
}

function Lines({ lines }: { lines: string[] }): ReactElement {
  return (
    <ul>
      {lines.map((line, at) => (
        <li key={at}>{line}</li>
      ))}
    </ul>
  );
}

export function VerdictFile({
  review,
  store,
}: {
  review: Review;
  store: VerdictStore;
}): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const [result, setResult] = useState<ImportResult>();
  const undoneStep = useSyncExternalStore(store.subscribe, () => store.snapshot().undoneStep);
  const [lastUndone, setLastUndone] = useState(undoneStep);
  // What an import did is no longer true once it is undone.
  if (undoneStep !== lastUndone) {
    setLastUndone(undoneStep);
    if (undoneStep?.kind === 'import') setResult(undefined);
  }

  const onChoose = async ({ target }: ChangeEvent<HTMLInputElement>): Promise<void> => {
    setResult(await importFiles([...(target.files ?? [])], review, store));
    // The same file can then be chosen again.
    target.value = '';
  };
  const { report, problems = [] } = result ?? {};

  return (
    <>
      <button type="button" className="button" onClick={() => input.current?.click()}>
        Import verdicts
      </button>
      <input ref={input} type="file" accept=".json" multiple hidden onChange={onChoose} />
      <button
        type="button"
        className="button"
        onClick={() => download('verdicts.json', store.exported())}
      >
        Export verdicts
      </button>
      <div role="status" aria-label="Import" className="import-result">
        {report && (
          <div className="notice" data-tone={report.lines.length > 0 ? 'warning' : 'good'}>
            <p>{report.summary}</p>
            {report.lines.length > 0 && <Lines lines={report.lines} />}
            {report.approvals.length > 0 && (
              <details>
                <summary>{count(report.approvals.length, 'picture')} newly approved</summary>
                <Lines lines={report.approvals} />
              </details>
            )}
          </div>
        )}
        {problems.map((problem) => (
          <p key={problem} className="notice" data-tone="bad">
            {problem}
          </p>
        ))}
      </div>
    </>
  );
}
