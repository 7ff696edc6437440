import type { ReactElement } from 'react';

/** Backticks in a message mark code. */
export function Prose({ text }: { text: string }): ReactElement {
  const parts = text.split(/`([^`\n]+)`/);
  return <>{parts.map((part, at) => (at % 2 === 1 ? <code key={at}>{part}</code> : part))}</>;
}
