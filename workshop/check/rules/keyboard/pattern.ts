import type { PageElement } from '../../../page/snapshot.ts';
import type { PageSnapshot } from '../../explorer/page-snapshot.ts';
import type { Rule } from '../../model/rule.ts';
import type { Attempt } from './attempt.ts';
import type { Audit } from './audit.ts';

/** One widget of the WAI-ARIA Authoring Practices. */
export interface Pattern {
  rule: Rule;
  find(page: PageSnapshot): PageElement[];
  /** Starts from the state that is being checked. Every way out must say how the attempt ended. */
  check(audit: Audit, element: PageElement): Promise<Attempt>;
}

/** The keys that move forward and back. */
export type Arrows = [next: string, previous: string];

export const UP_AND_DOWN: Arrows = ['ArrowDown', 'ArrowUp'];

export const sideways = ({ isRtl }: PageElement): Arrows =>
  isRtl ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];

/** For a widget that lies one way unless it says otherwise. */
export function arrowsOf(widget: PageElement, usual: 'horizontal' | 'vertical'): Arrows {
  return (widget.state.orientation ?? usual) === 'vertical' ? UP_AND_DOWN : sideways(widget);
}
