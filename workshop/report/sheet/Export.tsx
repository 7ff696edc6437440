import { useId, useRef, useState, type ReactElement } from 'react';

/** `encodeURIComponent` throws on one. */
const HALF_A_CHARACTER = /\p{Surrogate}/gu;

export function Export({ markdown }: { markdown: () => string }): ReactElement {
  const title = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  const field = useRef<HTMLTextAreaElement>(null);
  const [text, setText] = useState('');
  const [news, setNews] = useState('');

  const open = (): void => {
    setText(markdown());
    setNews('');
    dialog.current?.showModal();
  };

  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setNews('Copied.');
    } catch {
      field.current?.select();
      setNews('The browser refused. The text is selected, for you to copy.');
    }
  };

  return (
    <>
      <button type="button" className="cw-button" data-variant="primary" onClick={open}>
        Export as Markdown
      </button>
      <dialog ref={dialog} className="cw-card sheet-export" aria-labelledby={title}>
        <h2 id={title}>For the pull request</h2>
        <textarea ref={field} className="cw-input" aria-label="Markdown" readOnly value={text} />
        <div className="sheet-actions">
          <button type="button" className="cw-button" data-variant="primary" onClick={copy}>
            Copy
          </button>
          <a
            className="cw-button"
            download="design-review.md"
            href={`data:text/markdown;charset=utf-8,${encodeURIComponent(text.replace(HALF_A_CHARACTER, ''))}`}
          >
            Download
          </a>
          <button type="button" className="cw-button" onClick={() => dialog.current?.close()}>
            Close
          </button>
          <p role="status">{news}</p>
        </div>
      </dialog>
    </>
  );
}
