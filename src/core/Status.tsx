import { useState, type ReactElement, type ReactNode } from 'react';

interface StatusProps {
  /** Changes whenever the children have something new to say. */
  changeKey: string;
  children: ReactNode;
}

/** A status region. What a component starts with is shown outside it, and so is not announced. */
export function Status({ changeKey, children }: StatusProps): ReactElement {
  const [firstKey, setFirstKey] = useState<string | null>(changeKey);
  if (firstKey !== null && firstKey !== changeKey) setFirstKey(null);
  return (
    <>
      {firstKey !== null && children}
      <div role="status">{firstKey === null && children}</div>
    </>
  );
}
