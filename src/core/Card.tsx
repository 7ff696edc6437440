import { Component, forwardRef, useImperativeHandle, useRef } from 'react';
import type { HTMLAttributes, ReactElement, RefObject } from 'react';
import { classNames } from './root-props.ts';

interface FocusKeeperProps {
  root: RefObject<HTMLElement | null>;
  heir: string;
  children: ReactElement;
}

/** A class, because no hook runs before React removes the element that has focus. */
class FocusKeeper extends Component<FocusKeeperProps> {
  override getSnapshotBeforeUpdate(): boolean {
    const root = this.props.root.current;
    return root !== null && root.contains(root.ownerDocument.activeElement);
  }

  override componentDidUpdate(_props: unknown, _state: unknown, hadFocus: boolean): void {
    const root = this.props.root.current;
    if (!hadFocus || !root) return;
    const { activeElement, body } = root.ownerDocument;
    if (activeElement !== body && activeElement !== root) return;
    (root.querySelector<HTMLElement>(this.props.heir) ?? root).focus({ preventScroll: true });
  }

  override render(): ReactElement {
    return this.props.children;
  }
}

interface CardProps extends HTMLAttributes<HTMLDivElement> {
  /** Selects what takes focus when the focused element goes away. Failing that, the card does. */
  heir: string;
}

/** The root of a component: a surface that never drops focus onto the page's body. */
export const Card = forwardRef<HTMLDivElement | null, CardProps>(function Card(
  { heir, className, ...props },
  ref,
): ReactElement {
  const root = useRef<HTMLDivElement>(null);
  useImperativeHandle<HTMLDivElement | null, HTMLDivElement | null>(ref, () => root.current, []);
  return (
    <FocusKeeper root={root} heir={heir}>
      <div
        role="group"
        {...props}
        ref={root}
        className={classNames('cw-root cw-card', className)}
      />
    </FocusKeeper>
  );
});
