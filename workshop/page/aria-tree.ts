import type Axe from 'axe-core';
import { STORYBOOK_CHROME, childNodesOf, isShown } from './dom.ts';
import { loadAxe } from './load-axe.ts';

declare module 'axe-core' {
  interface Aria {
    getRole(element: Element): string | null;
  }
}

interface AriaNode {
  /** The role, the name and the states. */
  head: string;
  children: (AriaNode | string)[];
}

const UNNAMED = ['generic', 'presentation', 'none', 'document'];
/** Roles that take no name from their text, though axe would give them one. */
const PROSE = [
  'paragraph',
  'strong',
  'emphasis',
  'code',
  'listitem',
  'status',
  'alert',
  'term',
  'mark',
];
/** Axe gives these no role, as it has no rule about them. */
const MORE_ROLES: Record<string, string> = {
  p: 'paragraph',
  strong: 'strong',
  em: 'emphasis',
  mark: 'mark',
};

function statesOf(element: Element, role: string): string[] {
  const aria = (name: string): string | null => element.getAttribute(`aria-${name}`);
  const flag = (name: string, value = aria(name)): string[] =>
    !value || value === 'false' ? [] : [value === 'true' ? name : `${name}=${value}`];
  const is = (selector: string): string | undefined =>
    element.matches(selector) ? 'true' : undefined;
  const expanded = element.matches('details > summary')
    ? String(element.matches('[open] > *'))
    : aria('expanded');
  const level = aria('level') ?? (role === 'heading' ? element.localName.slice(1) : null);
  return [
    flag(
      'checked',
      element.matches('input:indeterminate[type=checkbox]') ? 'mixed' : is('input:checked'),
    ),
    flag('disabled', is(':disabled')),
    expanded === 'false' ? ['collapsed'] : flag('expanded', expanded),
    flag('invalid'),
    flag('level', level),
    flag('pressed'),
    flag('required', is('[required]')),
    flag('selected', is('option:checked')),
    flag('current'),
    flag('haspopup'),
    flag('busy'),
    flag('readonly', is('[readonly]')),
  ].flat();
}

function isHidden(element: Element): boolean {
  if (element.matches(`script, style, [inert], [aria-hidden=true], ${STORYBOOK_CHROME}`))
    return true;
  return !element.matches('option, optgroup') && !isShown(element);
}

/** Text that runs on through inline elements becomes one string. */
function joined(parts: AriaNode['children']): AriaNode['children'] {
  const runs: AriaNode['children'] = [];
  for (const part of parts) {
    const last = runs.at(-1);
    if (typeof part === 'string' && typeof last === 'string') runs[runs.length - 1] = last + part;
    else runs.push(part);
  }
  return runs
    .map((run) => (typeof run === 'string' ? run.replace(/\s+/g, ' ').trim() : run))
    .filter(Boolean);
}

function read(axe: typeof Axe, node: Node): AriaNode['children'] {
  if (node instanceof Text) return [node.data];
  if (!(node instanceof Element) || isHidden(node)) return [];
  const value = node.matches('textarea, input:not([type=checkbox], [type=radio])')
    ? [String(Reflect.get(node, 'value'))]
    : undefined;
  const content = value ?? childNodesOf(node).flatMap((child) => read(axe, child));
  const role = axe.commons.aria.getRole(node) ?? MORE_ROLES[node.localName] ?? 'generic';
  if (UNNAMED.includes(role)) {
    const gap = getComputedStyle(node).display === 'inline' && node.localName !== 'br' ? '' : ' ';
    return [
      gap,
      ...(node.ariaBusy === 'true'
        ? [{ head: 'generic [busy]', children: joined(content) }]
        : content),
      gap,
    ];
  }

  const hasName = !PROSE.includes(role) || node.matches('[aria-label], [aria-labelledby]');
  const name = hasName ? axe.commons.text.accessibleText(node).replace(/\s+/g, ' ').trim() : '';
  const states = statesOf(node, role).map((state) => `[${state}]`);
  const children = joined(content);
  const repeatsName = children.length === 1 && children[0] === name;
  const head = [role, ...(name ? [JSON.stringify(name)] : []), ...states].join(' ');
  return [{ head, children: repeatsName ? [] : children }];
}

/** Quoted where YAML would read it as more than text. */
function quoted(text: string): string {
  const isAmbiguous = /^[-&*\],?!>|@"'#%[]|:(\s|$)|\s#|[{}`]/.test(text) || !isNaN(Number(text));
  return isAmbiguous ? JSON.stringify(text) : text;
}

function print(node: AriaNode | string): string[] {
  if (typeof node === 'string') return [`- text: ${quoted(node)}`];
  const [first, ...others] = node.children;
  if (first === undefined) return [`- ${node.head}`];
  if (typeof first === 'string' && others.length === 0) return [`- ${node.head}: ${quoted(first)}`];
  return [`- ${node.head}:`, ...node.children.flatMap(print).map((line) => `  ${line}`)];
}

/** The roles, names and states that a screen reader is given, a line for each. */
export function ariaTreeBy(axe: typeof Axe): string[] {
  // A native modal makes the rest of the page inert, with no attribute to show it.
  const root = [...document.querySelectorAll('dialog:modal')].at(-1) ?? document.body;
  axe.setup();
  try {
    return joined(read(axe, root)).flatMap(print);
  } finally {
    axe.teardown();
  }
}

export const ariaTree = async (): Promise<string[]> => ariaTreeBy(await loadAxe());
