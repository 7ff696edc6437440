import { forwardRef, useImperativeHandle, useRef } from 'react';
import type { HTMLAttributes, ReactElement } from 'react';
import { FocusKeeper } from './FocusKeeper.tsx';
import { classNames } from './root-props.ts';

interface CardProps extends HTMLAttributes<HTMLDivElement> {
  /** Selects what takes focus when the focused element goes away. Failing that, the card does. */
  focusFallback: string;
}

/** The root of a component: a surface that never drops focus onto the page's body. */
export const Card = forwardRef<HTMLDivElement | null, CardProps>(function Card(
  { focusFallback, className, ...props },
  ref,
): ReactElement {
  const root = useRef<HTMLDivElement>(null);
  useImperativeHandle<HTMLDivElement | null, HTMLDivElement | null>(ref, () => root.current, []);
  return (
    <FocusKeeper root={root} focusFallback={focusFallback}>
      <div
        role="group"
        {...props}
        ref={root}
        className={classNames('cw-root cw-card', className)}
      />
    </FocusKeeper>
  );
});
