import { INTO_SHADOW } from '../contract/selector.ts';

/** Letters and hyphens, as a person writes them. A generated id or class changes between runs. */
const HANDWRITTEN = /^[a-z]+(?:(?:-{1,2}|_{1,2})[a-z]+|[A-Z][a-z]+)*$/;
const NAMING_ATTRIBUTES = ['data-testid', 'data-slot', 'role', 'name', 'type'];

/** What the element is, wherever it stands: its tag, and the best name that its markup has. */
export function shapeOf(element: Element): string {
  const tag = CSS.escape(element.localName);
  for (const name of NAMING_ATTRIBUTES) {
    const value = element.getAttribute(name);
    if (value && HANDWRITTEN.test(value)) return `${tag}[${name}="${value}"]`;
  }
  const className = [...element.classList].find((each) => HANDWRITTEN.test(each));
  return className && element !== document.body ? `${tag}.${className}` : tag;
}

function stepTo(element: Element): string {
  const shape = HANDWRITTEN.test(element.id) ? `#${element.id}` : shapeOf(element);
  const siblings = [...(element.parentNode?.childNodes ?? [])].filter(
    (each) => each instanceof Element,
  );
  if (siblings.every((each) => each === element || !each.matches(shape))) return shape;
  const ofType = siblings.filter(({ localName }) => localName === element.localName);
  return `${shape}:nth-of-type(${ofType.indexOf(element) + 1})`;
}

/** The shortest path of parents that names this element alone. */
export function selectorOf(element: Element): string {
  const root = element.getRootNode();
  const scope = root instanceof ShadowRoot ? root : document;
  const isUnique = (selector: string): boolean => scope.querySelectorAll(selector).length === 1;
  let path = stepTo(element);
  for (let up = element.parentElement; up && !isUnique(path); up = up.parentElement)
    path = `${stepTo(up)} > ${path}`;
  if (!(root instanceof ShadowRoot)) return path;
  return `${selectorOf(root.host)}${INTO_SHADOW}${isUnique(path) ? path : `:host > ${path}`}`;
}
