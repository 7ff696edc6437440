import { useState, type ReactElement, type ReactNode } from 'react';

interface DisclosureProps {
  summary: ReactNode;
  className?: string;
  startsOpen?: boolean;
  children: ReactNode;
}

/** Its content is drawn only while it is open, so that thousands of findings cost nothing. */
export function Disclosure({
  summary,
  className,
  startsOpen = false,
  children,
}: DisclosureProps): ReactElement {
  const [isOpen, setIsOpen] = useState(startsOpen);
  return (
    <details
      className={className}
      open={isOpen}
      onToggle={(event) => setIsOpen(event.currentTarget.open)}
    >
      <summary>{summary}</summary>
      {isOpen && children}
    </details>
  );
}
