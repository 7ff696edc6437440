import { COMPOSITES } from '../../../../contract/roles.ts';
import type { PageElement } from '../../../../page/snapshot.ts';
import { checkOpenCombobox } from '../patterns/combobox.ts';
import type { Scope, Verdicts } from '../verdict.ts';
import { checkModal } from './modal.ts';
import { checkPopover } from './popover.ts';
import { checkTooltip } from './tooltip.ts';

/** The ways into and out of what a step has shown. A menu's or a list's are part of its pattern. */
export async function* checkWaysInAndOut(scope: Scope, elements: PageElement[]): Verdicts {
  const { explorer, start, open } = scope;
  const { page } = start;
  // What only a click opens has that one fault, and no key has a way in or back.
  if (start.path.at(-1)?.kind === 'click') return;
  const tooltip = elements.find(({ role }) => role === 'tooltip');
  if (tooltip) yield* checkTooltip(scope, tooltip);
  if (!open) {
    // Escape is optional in what opens within the page, and is pressed for the laws to judge.
    const [stop] = elements.filter((each) => page.tabStops.includes(each));
    const isInside = !stop || elements.some((each) => each === page.focused);
    await explorer.press((isInside ? null : await explorer.focus(start, stop)) ?? start, 'Escape');
  } else if (open.popup.id === page.modal?.id) {
    yield* checkModal(scope, open);
  } else if (!COMPOSITES.includes(open.popup.role)) {
    yield* checkPopover(scope, open);
  } else {
    const box = open.opener?.role === 'combobox' ? open.opener : page.comboboxOf(open.popup);
    if (box) yield* checkOpenCombobox(scope, { ...open, opener: box }, box);
  }
}
