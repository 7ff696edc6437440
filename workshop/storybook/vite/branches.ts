// Finds the branches of a file, and the expressions whose values show that one was drawn.
import type { File, Node } from '@babel/types';
import { basename } from 'node:path';
import type { Branch } from '../../contract/source.ts';
import { branchAfterReturns, branchAt, quoted, type BranchStart } from './conditions.ts';
import { childrenOf, isFunction, isJsx, lineOf, nodesIn, unwrapped } from './syntax.ts';
import { waivedLines } from './waivers.ts';

export interface Drawn {
  node: Node;
  component: string;
  branch: number;
}

/** It becomes a branch once something is found to be drawn in it. */
interface Region extends BranchStart, Pick<Branch, 'component' | 'name'> {
  outer?: Region;
  uses: Set<string>;
}

interface Scope {
  region: Region;
  component: string;
  /** What the nearest function returns is drawn. */
  isInComponent: boolean;
}

/**
 * Whether a node's value goes on screen. An `arm` does so in place of another value, and so tells of
 * a branch even if it is a text or a variable.
 */
type Role = 'unknown' | 'child' | 'arm';

const isComponentName = (name: string): boolean => /^[A-Z]/.test(name);

function declaredName(node: Node): string | undefined {
  const id = 'id' in node ? node.id : undefined;
  return id?.type === 'Identifier' ? id.name : undefined;
}

function drawsNothing(node: Node): boolean {
  if (node.type === 'StringLiteral') return node.value.trim() === '';
  if (node.type === 'Identifier') return node.name === 'undefined';
  return node.type === 'NullLiteral' || node.type === 'BooleanLiteral';
}

/** The parts of a file: its declarations, one for each name, and its other statements. */
function topLevelOf({ program }: File): Node[] {
  return program.body
    .map((each) => ('declaration' in each && each.declaration) || each)
    .flatMap((each): Node[] => (each.type === 'VariableDeclaration' ? each.declarations : [each]));
}

/** By its name here, the name that each import and declaration has where it is declared. */
function namesIn(parts: Node[]): Map<string, string> {
  const entries = parts.flatMap((part): [string, string][] => {
    const name = declaredName(part);
    if (part.type !== 'ImportDeclaration') return name ? [[name, name]] : [];
    return part.specifiers.map((each) => {
      const imported = 'imported' in each && each.imported.type === 'Identifier' && each.imported;
      return [each.local.name, (imported || each.local).name];
    });
  });
  return new Map(entries);
}

/** The names of the tables that are drawn from as `{LABELS[status]}`. */
function lookupsIn(file: File): Set<string> {
  const names = nodesIn(file.program)
    .flatMap((node) => (isJsx(node) ? node.children : []))
    .flatMap((child) => (child.type === 'JSXExpressionContainer' ? [child.expression] : []))
    .flatMap((each) => (each.type === 'MemberExpression' && each.computed ? [each.object] : []))
    .flatMap((table) => (table.type === 'Identifier' ? [table.name] : []));
  return new Set(names);
}

export function findBranches(
  file: File,
  code: string,
  path: string,
): { branches: Branch[]; drawn: Drawn[] } {
  const parts = topLevelOf(file);
  const names = namesIn(parts);
  const lookups = lookupsIn(file);
  const found: { node: Node; scope: Scope }[] = [];

  function roleOf(node: Node, parent: Node, role: Role, scope: Scope): Role {
    const asArm = role === 'unknown' ? role : 'arm';
    switch (parent.type) {
      case 'JSXElement':
      case 'JSXFragment':
        return node.type === 'JSXExpressionContainer' ? 'child' : 'unknown';
      case 'JSXExpressionContainer':
        return role;
      case 'ConditionalExpression':
        return node === parent.test ? 'unknown' : asArm;
      case 'LogicalExpression':
        return node === parent.right && parent.operator === '&&' ? asArm : 'unknown';
      case 'ReturnStatement':
        return scope.isInComponent ? 'arm' : 'unknown';
      case 'ArrowFunctionExpression':
        return scope.isInComponent && node === parent.body && node.type !== 'BlockStatement'
          ? 'child'
          : 'unknown';
      case 'VariableDeclarator':
        return lookups.has(declaredName(parent) ?? '') ? 'child' : 'unknown';
      case 'ObjectExpression':
        return role === 'child' ? role : 'unknown';
      case 'ObjectProperty':
        return role === 'child' && node === parent.value && node.type === 'StringLiteral'
          ? 'arm'
          : 'unknown';
      default:
        return unwrapped(parent) === unwrapped(node) ? role : 'unknown';
    }
  }

  const within = (scope: Scope, start?: BranchStart): Scope => {
    if (!start) return scope;
    const { component, region: outer } = scope;
    return { ...scope, region: { ...start, component, outer, uses: new Set() } };
  };

  function isDrawn(node: Node, parent: Node | undefined, role: Role): boolean {
    // A child is marked by way of its parent, which leaves JSX as other compilers expect it.
    if (isJsx(node)) return !parent || !(isJsx(parent) || parent.type === 'JSXAttribute');
    const hasArms =
      node.type === 'ConditionalExpression' ||
      (node.type === 'LogicalExpression' && node.operator === '&&');
    return role === 'arm' && !hasArms && unwrapped(node) === node && !drawsNothing(node);
  }

  /** `owner` is the name that a function here is declared by, as through `memo()`. */
  function visit(node: Node, parent: Node | undefined, outer: Scope, role: Role, owner = ''): void {
    const name = declaredName(node) ?? owner;
    const component = isComponentName(name) ? name : outer.component;
    const scope = within({ ...outer, component }, parent && branchAt(node, parent, code));
    if (isFunction(node)) scope.isInComponent = isComponentName(name) && nodesIn(node).some(isJsx);
    if (isDrawn(node, parent, role)) found.push({ node, scope });
    const used =
      (node.type === 'Identifier' || node.type === 'JSXIdentifier') && names.get(node.name);
    if (used) scope.region.uses.add(used);

    const rest = node.type === 'BlockStatement' ? branchAfterReturns(node.body, code) : undefined;
    let inner = scope;
    for (const child of childrenOf(node)) {
      if (child === rest?.first) inner = within(scope, rest);
      visit(child, node, inner, roleOf(child, node, role, scope), isFunction(node) ? '' : name);
    }
  }

  for (const part of parts) {
    const name = declaredName(part) ?? basename(path).replace(/\..*/, '');
    const whole = { condition: `all of ${quoted(name)}`, headLine: lineOf(part) };
    const region = { ...whole, name, component: name, uses: new Set<string>() };
    visit(part, undefined, { region, component: name, isInComponent: false }, 'unknown', name);
  }

  const waived = waivedLines(file, code);
  const places = new Map<Region, number>();
  const branches: Branch[] = [];
  function placeOf(region: Region, firstDrawn: Node): number {
    const known = places.get(region);
    if (known !== undefined) return known;
    const { condition, component, name, headLine, outer } = region;
    const parent = outer && placeOf(outer, firstDrawn);
    const line = outer ? lineOf(firstDrawn) : headLine;
    const isWaived = waived.has(line) || waived.has(headLine) || undefined;
    const uses = [...region.uses].filter((each) => each !== name);
    places.set(region, branches.length);
    return branches.push({ line, component, condition, parent, name, uses, isWaived }) - 1;
  }
  const drawn = found.map(({ node, scope: { region, component } }) => ({
    node,
    component,
    branch: placeOf(region, node),
  }));
  return { branches, drawn };
}
