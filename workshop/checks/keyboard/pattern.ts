import type { Item } from '../../page/view.ts';
import type { Attempt } from '../check.ts';
import type { Audit } from './audit.ts';
import type { View } from './view.ts';

/** One widget of the WAI-ARIA Authoring Practices. */
export interface Pattern {
  find(view: View): Item[];
  /** Starts from the story as its play left it. Every way out must say how the attempt ended. */
  check(audit: Audit, item: Item): Promise<Attempt>;
}

/** The keys that move forward and back in a widget that lies one way unless it says otherwise. */
export function arrowsOf(widget: Item, usual: 'horizontal' | 'vertical'): [string, string] {
  if ((widget.state.orientation ?? usual) === 'vertical') return ['ArrowDown', 'ArrowUp'];
  return widget.isRtl ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
}
