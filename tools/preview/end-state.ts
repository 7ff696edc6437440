import { stateMismatch, type EndState } from '../../workshop/contract/view-states.ts';
import { shownStates } from '../../workshop/page/states.ts';

/** Throws unless the page shows the states that the story declares. */
export function checkEndState(canvas: Element, declared: EndState | undefined): void {
  const mismatch = declared && stateMismatch(declared, shownStates(canvas.ownerDocument.body));
  if (mismatch) throw new Error(mismatch);
}
