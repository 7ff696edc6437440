// A state is whatever a step newly shows: a popup, a tab's panel, a toast or a form's errors.
import { MOST_STATES } from '../../contract/limits.ts';
import { MEMBERS, MENU_ITEMS } from '../../contract/roles.ts';
import type { PageElement } from '../../page/snapshot.ts';
import { isByKeys, type Path } from '../../session/input.ts';
import { keyAcrossModes, kindOfControl } from './kinds.ts';
import type { PageSnapshot } from './page-snapshot.ts';
import { newPopup } from './popups.ts';
import { had, type Position, type Step } from './step.ts';

export interface State {
  /** Its last input shows it. */
  path: Path;
  opener: PageElement;
  /** The id of the popup. What opens within the page's flow has none. */
  popup?: number;
  /** The state that it opens from, unless that is the end of the play. */
  from?: State;
  /** The mode that it was found in. In another, its opener may not be there. */
  mode: string;
}

/** The elements that the last input of a path brought into view, or at the end of the play all. */
export function elementsShownAt({ page, shown }: Position): PageElement[] {
  const ids = new Set(shown.map(({ id }) => id));
  return page.elements.filter(({ id }) => ids.has(id));
}

/** The widgets that a step has given new items from outside, and whose keys must now take those in. */
export function widgetsGrownBy(step: Step): PageElement[] {
  const { from, page } = step;
  const owners = elementsShownAt(step)
    .filter(({ role }) => MEMBERS.includes(role))
    .flatMap((each) => page.owner(each) ?? []);
  return [...new Set(owners)].filter(
    (widget) =>
      from.page.get(widget.id) &&
      !from.page.contains(widget, from.page.current) &&
      !page.comboboxOf(widget) &&
      page.inside(widget).length > from.page.inside(widget).length,
  );
}

/** What the pointer was on, or else where the user is, unless the step has only just shown that. */
function openerOf(step: Step): PageElement | undefined {
  const { input, from, page } = step;
  if ('id' in input && input.kind !== 'focus')
    return from.page.get(input.id) ?? elementsShownAt(step)[0];
  const candidates = [page.current, page.focused, from.page.current, from.page.focused];
  return candidates.map((each) => from.page.get(each?.id)).find(Boolean);
}

const jobOf = ({ kind, name }: PageElement): string => kind + name.replace(/\d+/g, '');

/** A dialog may open another like itself without end, as "Open dialog 2" does. */
function repeatsItsWayIn(opener: PageElement, from?: State): boolean {
  return !!from && (jobOf(from.opener) === jobOf(opener) || repeatsItsWayIn(opener, from.from));
}

/** What the pointer shows goes when it moves, and where a link leads is another page. */
const leadsToState = (step: Step): boolean =>
  !['point', 'drag', 'leave'].includes(step.input.kind) && !had(step, 'navigation');

/** What has been learned of one story, which carries over from mode to mode. */
export class Exploration {
  /** It grows while it is gone through. */
  readonly states: State[] = [];
  /** The faults that have been reported, each of which is said once for the story. */
  readonly reported = new Set<string>();
  /** The elements, the kinds of element and the popups that some state shows. */
  private readonly seen = new Set<string | number>();
  private readonly tried = new Set<string>();

  /** Takes what a position shows as seen. */
  see({ shown }: Position): void {
    for (const { id, kind } of shown) this.seen.add(id).add(kind);
  }

  /** Queues what these steps have newly shown, by the shortest way and by keys if it can. */
  queue(steps: Step[], from: State | undefined, mode: string): void {
    const lengthOf = ({ path }: Step): number => (path.every(isByKeys) ? 0 : 1000) + path.length;
    for (const step of steps.filter(leadsToState).toSorted((a, b) => lengthOf(a) - lengthOf(b))) {
      const opener = step.shown.length > 0 && openerOf(step);
      if (!opener) continue;
      const popup = newPopup(step, opener);
      if (!this.isNew(step, opener, popup) || (popup && repeatsItsWayIn(opener, from))) continue;
      if (this.states.length === MOST_STATES) {
        throw new Error(
          `Its controls open more than ${MOST_STATES} states, which is the limit. Split it into smaller stories, and give this one the tag !test.`,
        );
      }
      this.see(step);
      this.states.push({ path: step.path, opener, popup: popup?.id, from, mode });
    }
  }

  /** A state whose kinds of element have all been seen is not new, which ends a calendar or "Add row". */
  private isNew(step: Step, opener: PageElement, popup?: PageElement): boolean {
    const { seen } = this;
    if (popup && isByKeys(step.input)) {
      const { page } = step.from;
      // The rows of a list open the same menu, and each item of a menu its own.
      const job = MENU_ITEMS.includes(opener.role) ? opener.name : opener.role;
      const way = MEMBERS.includes(opener.role)
        ? job
        : kindOfControl(page, { ...opener, state: {} });
      const key = [way, popup.kind].join();
      return !seen.has(key) && !!seen.add(key);
    }
    const grown = widgetsGrownBy(step).find(({ id }) => !seen.has(`grown ${id}`));
    if (grown) return !!seen.add(`grown ${grown.id}`);
    // Each section and each tab's panel is written by itself, however alike its controls look.
    const isSection =
      opener.role === 'tab' || (opener.role === 'button' && opener.state.expanded && !popup);
    const hasNewControl = elementsShownAt(step).some(({ id }) => !seen.has(id));
    return (!!isSection && hasNewControl) || step.shown.some(({ kind }) => kind && !seen.has(kind));
  }

  /** Those whose keys no earlier mode has pressed, which then count as pressed. Null if nothing differs. */
  untried(page: PageSnapshot, elements: PageElement[], state?: State): PageElement[] | null {
    const scope = state ? this.states.indexOf(state) : 'start';
    const keys = new Map(elements.map((each) => [each, `${scope} ${keyAcrossModes(page, each)}`]));
    const outermost = elements.filter((each) => {
      const owner = page.owner(each);
      return !owner || !keys.has(owner);
    });
    const keyOfAll = `${scope}: ${outermost.map((each) => keys.get(each))}`;
    if (this.tried.has(keyOfAll)) return null;
    const untried = [...keys].filter(([, key]) => !this.tried.has(key)).map(([each]) => each);
    for (const key of [keyOfAll, ...keys.values()]) this.tried.add(key);
    return untried;
  }
}
