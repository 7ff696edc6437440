import { useState, type ReactElement, type ReactNode } from 'react';

interface StatusProps {
  /** Changes whenever the children have something new to say. */
  news: string;
  children: ReactNode;
}

/** A status region. What a component opens with is not news, so that is shown outside it. */
export function Status({ news, children }: StatusProps): ReactElement {
  const [opening, setOpening] = useState<string | null>(news);
  if (opening !== null && opening !== news) setOpening(null);
  return (
    <>
      {opening !== null && children}
      <div role="status">{opening === null && children}</div>
    </>
  );
}
