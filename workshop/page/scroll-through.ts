// Some content is drawn only once it is scrolled to, and a picture of the whole page must hold it.
import { MOST_SCREENS } from '../contract/limits.ts';
import { DIALOGS } from '../contract/roles.ts';
import { roleOf } from './controls.ts';
import { ancestry, boxOf, descendants, isShown, isVisible, ownText, styleOf } from './dom.ts';
import { allowTimeAfterInput } from './ready.ts';

/** Screens overlap, since an observer may wait until its target is well inside the window. */
const STEP = 0.5;
const POPUPS = [...DIALOGS, 'menu', 'listbox', 'tooltip'];

let hasBegun = false;
/** Each element with text that the last screen held, with those around it and its place. */
let atFoot: { element: Element; around: Element[]; y: number }[] = [];

/** Once the scrolling has begun, no observer learns that its target has left the window again. */
export function keepWhatWasSeen(): void {
  window.IntersectionObserver = class extends IntersectionObserver {
    constructor(callback: IntersectionObserverCallback, options?: IntersectionObserverInit) {
      const seen = new WeakSet<Element>();
      super((entries, observer) => {
        const told = entries.filter(
          ({ isIntersecting, target }) => isIntersecting || !hasBegun || !seen.has(target),
        );
        for (const { isIntersecting, target } of entries) if (isIntersecting) seen.add(target);
        if (told.length > 0) callback.call(observer, told, observer);
      }, options);
    }
  };
}

const isOpenPopup = (element: Element): boolean =>
  POPUPS.includes(roleOf(element)) &&
  isShown(element) &&
  ancestry(element).some((each) => ['absolute', 'fixed'].includes(styleOf(each).position));

/** How many steps the scrolling may take. A list that loads more at its end would go on for ever. */
export function beginScrolling(): number {
  const screens = document.documentElement.scrollHeight / innerHeight;
  if (screens <= 1) return 0;
  const elements = descendants();
  for (const element of elements) {
    if (element instanceof HTMLElement && styleOf(element).contentVisibility === 'auto')
      Object.assign(element.style, { contentVisibility: 'visible', contain: 'content' });
  }
  // Scrolling closes many a popup, and then the picture would lack what the story is about.
  if (elements.some(isOpenPopup)) return 0;
  hasBegun = true;
  scrollTo({ left: 0, top: 0, behavior: 'instant' });
  return Math.ceil(Math.min(2 * screens, MOST_SCREENS) / STEP);
}

/** Tells whether there was any further to go. */
export function scrollOn(): boolean {
  const from = scrollY;
  allowTimeAfterInput();
  scrollBy({ top: innerHeight * STEP, behavior: 'instant' });
  return scrollY > from;
}

const staysInWindow = (element: Element): boolean =>
  ['fixed', 'sticky'].includes(styleOf(element).position);

export function scrollToTop(): void {
  atFoot = descendants()
    .filter((element) => ownText(element) && boxOf(element).y >= scrollY)
    .map((element) => ({ element, around: ancestry(element), y: boxOf(element).y }))
    .filter(({ around }) => !around.some(staysInWindow));
  allowTimeAfterInput();
  scrollTo({ left: 0, top: 0, behavior: 'instant' });
}

/** A virtual list that scrolls with the window removes its rows again, or moves them to the top. */
export function hasClearedFoot(): boolean {
  return atFoot.some(({ element, around, y }) => {
    const hasLeft = !element.isConnected || y - boxOf(element).y > innerHeight;
    const place = around.find(({ isConnected }) => isConnected);
    return hasLeft && place !== undefined && isVisible(place);
  });
}
