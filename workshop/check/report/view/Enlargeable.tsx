import { useRef, useState, type ReactElement, type ReactNode } from 'react';
import { flushSync } from 'react-dom';

interface EnlargeableProps {
  name: string;
  /** The picture's own width. Enlarged, it has that at least, and twice that if there is room. */
  width: number;
  /** The picture, with its marks. */
  children: ReactNode;
}

/** A link would not do: it drops the marks, and a browser opens no data URL in a tab. */
export function Enlargeable({ name, width, children }: EnlargeableProps): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const [isOpen, setIsOpen] = useState(false);
  const open = (): void => {
    flushSync(() => setIsOpen(true));
    dialog.current?.showModal();
  };
  return (
    <>
      <button
        type="button"
        className="picture"
        aria-label={`Enlarge: ${name}`}
        aria-haspopup="dialog"
        onClick={open}
      >
        {children}
      </button>
      {isOpen && (
        <dialog
          ref={dialog}
          className="panel enlarged"
          aria-label={name}
          // Storybook takes Escape for a shortcut of its own, which would keep the dialog open.
          onKeyDown={(event) => event.stopPropagation()}
          onClose={() => setIsOpen(false)}
        >
          <button type="button" className="button" onClick={() => dialog.current?.close()}>
            Close
          </button>
          <div
            className="picture"
            style={{ inlineSize: `clamp(${width}px, 85vw, ${2 * width}px)` }}
          >
            {children}
          </div>
        </dialog>
      )}
    </>
  );
}
