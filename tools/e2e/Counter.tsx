import { useState, type ReactElement } from 'react';

interface CounterProps {
  label: string;
  defaultCount: number;
}

export function Counter({ label, defaultCount }: CounterProps): ReactElement {
  const [count] = useState(defaultCount);
  if (count < 0) throw new RangeError('A count cannot be negative.');
  return <p className="cw-root">{`${label}: ${count}`}</p>;
}
