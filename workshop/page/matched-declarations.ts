// The declarations that apply to an element as it is now, read from the page's stylesheets.

export interface Declaration {
  /** Null for a `style` attribute. */
  rule: string | null;
  property: string;
  value: string;
  file?: string;
  isGenerated?: true;
}

interface Block {
  selector: string;
  style: CSSStyleDeclaration;
}

/** By address, copies of the sheets on disk, which the page may use but not read. */
const copies = new Map<string, CSSStyleSheet>();

function ownRulesOf(sheet: CSSStyleSheet): CSSRule[] | undefined {
  try {
    return [...sheet.cssRules];
  } catch {
    // A sheet from another origin cannot be read.
    return undefined;
  }
}

function rulesOf(sheet: CSSStyleSheet | null): CSSRule[] {
  if (!sheet || sheet.disabled || !matchMedia(sheet.media.mediaText).matches) return [];
  return ownRulesOf(copies.get(sheet.href ?? '') ?? sheet) ?? [];
}

/** The addresses of the sheets on disk that have no copy yet. */
export function unreadSheets(): string[] {
  const unreadIn = (sheet: CSSStyleSheet | null): string[] => {
    const rules = sheet ? ownRulesOf(sheet) : [];
    if (!rules) return [sheet?.href ?? ''];
    return rules.flatMap((rule) =>
      rule instanceof CSSImportRule ? unreadIn(rule.styleSheet) : [],
    );
  };
  const sheets = location.protocol === 'file:' ? [...document.styleSheets] : [];
  return sheets.flatMap(unreadIn).filter((href) => href.startsWith('file:') && !copies.has(href));
}

export function keepSheet(address: string, text: string): void {
  const copy = new CSSStyleSheet();
  copy.replaceSync(text);
  copies.set(address, copy);
}

function nested(selector: string, parent?: string): string {
  if (parent === undefined) return selector;
  return selector.replaceAll('&', () => (/[\s,]/.test(parent) ? `:is(${parent})` : parent));
}

function blocksIn(rules: Iterable<CSSRule>, parent?: string): Block[] {
  return [...rules].flatMap((rule): Block[] => {
    if (rule instanceof CSSStyleRule) {
      const selector = nested(rule.selectorText, parent);
      return [{ selector, style: rule.style }, ...blocksIn(rule.cssRules, selector)];
    }
    if (rule instanceof CSSImportRule) return blocksIn(rulesOf(rule.styleSheet));
    if (rule instanceof CSSMediaRule && !matchMedia(rule.conditionText).matches) return [];
    if (rule instanceof CSSSupportsRule && !CSS.supports(rule.conditionText)) return [];
    if (rule instanceof CSSGroupingRule) return blocksIn(rule.cssRules, parent);
    // Declarations that follow a nested rule, or stand in a nested `@media`, have no selector.
    const style = 'style' in rule && rule.style;
    return parent && style instanceof CSSStyleDeclaration ? [{ selector: parent, style }] : [];
  });
}

function matches(element: Element, selector: string): boolean {
  try {
    return element.matches(selector);
  } catch {
    // A stylesheet may hold a selector that `matches` does not take, such as one with a namespace.
    return false;
  }
}

/** As written. Listing a style's properties would give longhands, which are empty after a `var()`. */
function declarationsIn({ cssText }: CSSStyleDeclaration): Omit<Declaration, 'rule'>[] {
  return [...cssText.matchAll(/([\w-]+): (.*?);(?: |$)/gs)].map(
    ([, property = '', value = '']) => ({ property, value: value.replace(' !important', '') }),
  );
}

function fileOf({ ownerNode, href }: CSSStyleSheet): string | undefined {
  const onDisk = href?.startsWith('file:') && href;
  const path =
    onDisk || (ownerNode instanceof Element && ownerNode.getAttribute('data-vite-dev-id'));
  return path ? path.replace(/\?.*/, '').split('/').at(-1) : undefined;
}

const isGenerated = ({ ownerNode }: CSSStyleSheet): boolean =>
  ownerNode instanceof Element && ownerNode.matches('[data-styled], [data-emotion]');

/** The latest first. Which of them wins is not worked out, so compare each with the computed style. */
export function matchedDeclarations(element: Element): Declaration[] {
  const root = element.getRootNode();
  const scope = root instanceof ShadowRoot ? root : document;
  const inSheets = [...scope.styleSheets, ...scope.adoptedStyleSheets].flatMap((sheet) =>
    blocksIn(rulesOf(sheet))
      .filter(({ selector }) => matches(element, selector))
      .flatMap(({ selector, style }) =>
        declarationsIn(style).map((each) => ({
          ...each,
          rule: selector,
          file: fileOf(sheet),
          isGenerated: isGenerated(sheet) || undefined,
        })),
      ),
  );
  const own = element instanceof HTMLElement ? declarationsIn(element.style) : [];
  return [...inSheets, ...own.map((each) => ({ ...each, rule: null }))].toReversed();
}
