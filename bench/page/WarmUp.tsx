import { Component, forwardRef, memo, useEffect, useId, useLayoutEffect, useMemo } from 'react';
import { useRef, useState, type ReactElement, type ReactNode } from 'react';

class Boundary extends Component<{ children: ReactNode }> {
  override render(): ReactNode {
    return this.props.children;
  }
}

const Line = memo(
  forwardRef<HTMLParagraphElement, { text: string }>(function Line({ text }, ref) {
    return (
      <p ref={ref} id={useId()} className="line" style={{ margin: 0 }} aria-live="off">
        {text}
      </p>
    );
  }),
);

/** Uses React's common features, as any real page has by the time that it shows a tree. */
export function WarmUp({ lines }: { lines: string[] }): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const [value, setValue] = useState('');
  const sorted = useMemo(() => lines.toSorted(), [lines]);
  useLayoutEffect(() => input.current?.focus(), []);
  useEffect(() => input.current?.blur(), []);
  return (
    <Boundary>
      <input ref={input} value={value} onChange={(event) => setValue(event.target.value)} />
      {sorted.map((text) => (
        <Line key={text} text={text} />
      ))}
    </Boundary>
  );
}
