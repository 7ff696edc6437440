// What a page asked for and never got: its scripts, its style sheets and its custom elements.
import { isControl } from './controls.ts';
import { descendants, isShown, closest, ownText } from './dom.ts';

export interface MissingParts {
  files: string[];
  elements: string[];
  /** It shows no text, picture or control. */
  isBlank: boolean;
}

const files = new Set<string>();

export function trackMissingFiles(): void {
  const record = ({ target }: Event): void => {
    if (target instanceof HTMLScriptElement)
      files.add(target.src || 'an import of a script in the page');
    else if (target instanceof HTMLLinkElement && target.relList.contains('stylesheet'))
      files.add(target.href);
  };
  addEventListener('error', record, true);
}

export function missingParts(): MissingParts {
  const shown = descendants().filter(isShown);
  // Angular draws its components into tags that it never defines.
  const isUndefined = (each: Element): boolean =>
    !each.matches(':defined') && !closest(each, '[ng-version]');
  const hasContent = (each: Element): boolean =>
    ownText(each) !== '' || isControl(each) || each.matches('img, svg, canvas, video, iframe');
  return {
    files: [...files].toSorted(),
    elements: [...new Set(shown.filter(isUndefined).map(({ localName }) => localName))],
    isBlank: ownText(document.body) === '' && !shown.some(hasContent),
  };
}
