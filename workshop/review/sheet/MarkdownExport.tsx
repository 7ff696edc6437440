import { useId, useRef, useState, type ReactElement } from 'react';
import type { Review } from '../model/review.ts';
import { toMarkdown } from '../verdicts/markdown.ts';
import { download } from './download.ts';
import type { VerdictStore } from './verdict-store.ts';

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
