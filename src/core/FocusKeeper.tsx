import { Component, type ReactElement, type RefObject } from 'react';
import { focusedElement } from './focused-element.ts';

interface FocusKeeperProps {
  root: RefObject<HTMLElement | null>;
  /** Selects what takes focus when the focused element goes away. Failing that, the root does. */
  focusFallback: string;
  children: ReactElement;
}

/** It is a class, because no hook runs before React removes the element that has focus. */
export class FocusKeeper extends Component<FocusKeeperProps> {
  override getSnapshotBeforeUpdate(): boolean {
    const root = this.props.root.current;
    return root !== null && root.contains(focusedElement(root));
  }

  override componentDidUpdate(_props: unknown, _state: unknown, hadFocus: boolean): void {
    const root = this.props.root.current;
    if (!hadFocus || !root) return;
    const { activeElement, body } = root.ownerDocument;
    if (activeElement !== body && focusedElement(root) !== root) return;
    const fallback = root.querySelector<HTMLElement>(this.props.focusFallback) ?? root;
    fallback.focus({ preventScroll: true });
  }

  override render(): ReactElement {
    return this.props.children;
  }
}
