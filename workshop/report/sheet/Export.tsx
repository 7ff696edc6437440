import { useId, useRef, useState, type ChangeEvent, type ReactElement } from 'react';
import type { Review } from '../../review/model.ts';
import { formatVerdicts, readVerdicts } from '../../review/verdicts/file.ts';
import { toMarkdown } from '../../review/verdicts/markdown.ts';
import { count } from '../../text.ts';
import type { VerdictStore } from './verdict-store.ts';

function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
}

export function VerdictFile({ store }: { store: VerdictStore }): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const [result, setResult] = useState<{ text: string; isGood: boolean }>();

  const importFiles = async ({ target }: ChangeEvent<HTMLInputElement>): Promise<void> => {
    const files = [...(target.files ?? [])];
    const read = await Promise.all(
      files.map(async (file) => ({
        name: file.name,
        ...readVerdicts(new Uint8Array(await file.arrayBuffer())),
      })),
    );
    // The same file can then be chosen again.
    target.value = '';
    for (const each of read) if (each.ok) store.add(each.verdicts);
    const lines = read.map((each) =>
      each.ok
        ? `Merged ${count(each.verdicts.size, 'verdict')} from ${each.name}.`
        : `${each.name} ${each.problem}`,
    );
    setResult({ text: lines.join(' '), isGood: read.every(({ ok }) => ok) });
  };

  return (
    <>
      <button type="button" className="button" onClick={() => input.current?.click()}>
        Import verdicts
      </button>
      <input ref={input} type="file" accept=".json" multiple hidden onChange={importFiles} />
      <button
        type="button"
        className="button"
        onClick={() => download('verdicts.json', formatVerdicts(store.snapshot().verdicts))}
      >
        Export verdicts
      </button>
      <p role="status" aria-label="Import" className="import-result">
        {result && (
          <span className="notice" data-tone={result.isGood ? 'good' : 'bad'}>
            {result.text}
          </span>
        )}
      </p>
    </>
  );
}

export function MarkdownExport({
  review,
  store,
}: {
  review: Review;
  store: VerdictStore;
}): ReactElement {
  const title = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  const field = useRef<HTMLTextAreaElement>(null);
  const [text, setText] = useState('');
  const [announcement, setAnnouncement] = useState('');

  const open = (): void => {
    setText(toMarkdown(review, store.snapshot().verdicts));
    setAnnouncement('');
    dialog.current?.showModal();
  };

  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setAnnouncement('Copied.');
    } catch {
      field.current?.select();
      setAnnouncement('The browser refused. The text is selected, for you to copy.');
    }
  };

  return (
    <>
      <button type="button" className="button" onClick={open}>
        Export as Markdown
      </button>
      <dialog ref={dialog} className="panel export" aria-labelledby={title}>
        <h2 id={title}>For the pull request</h2>
        <textarea ref={field} className="field" aria-label="Markdown" readOnly value={text} />
        <div className="row">
          <button type="button" className="button" data-primary onClick={copy}>
            Copy
          </button>
          <button
            type="button"
            className="button"
            onClick={() => download('design-review.md', text)}
          >
            Download
          </button>
          <button type="button" className="button" onClick={() => dialog.current?.close()}>
            Close
          </button>
          <p role="status">{announcement}</p>
        </div>
      </dialog>
    </>
  );
}
