import { parse, type ParserPlugin } from '@babel/parser';
import type { File, Function as FunctionNode, JSXElement, JSXFragment, Node } from '@babel/types';

export type Jsx = JSXElement | JSXFragment;

/** Null for code that cannot be parsed. Vite then says what is wrong with it, if anything is. */
export function parseModule(code: string, file: string): File | null {
  const language: ParserPlugin[] = /\.[cm]?ts$/.test(file)
    ? ['typescript']
    : file.endsWith('.tsx')
      ? ['typescript', 'jsx']
      : ['jsx'];
  try {
    return parse(code, {
      sourceType: 'module',
      plugins: [...language, 'decorators-legacy'],
      attachComment: false,
      createParenthesizedExpressions: true,
    });
  } catch {
    return null;
  }
}

const isNode = (value: unknown): value is Node => typeof Object(value).type === 'string';

export const childrenOf = (node: Node): Node[] => Object.values(node).flat().filter(isNode);

/** The node and all within it, short of the inside of those that `isLeaf` picks. */
export function nodesIn(node: Node, isLeaf?: (node: Node) => boolean): Node[] {
  return isLeaf?.(node)
    ? [node]
    : [node, ...childrenOf(node).flatMap((child) => nodesIn(child, isLeaf))];
}

export const startOf = (node: Node): number => node.start ?? 0;
export const endOf = (node: Node): number => node.end ?? 0;
export const lineOf = (node: Node): number => node.loc?.start.line ?? 1;

/** As it is written, on one line. */
export const textOf = (node: Node, code: string): string =>
  code.slice(startOf(node), endOf(node)).replace(/\s+/g, ' ');

export const isJsx = (node: Node): node is Jsx =>
  node.type === 'JSXElement' || node.type === 'JSXFragment';

export const isFunction = (node: Node): node is FunctionNode => 'params' in node && 'body' in node;

/** Without the parentheses and types around it. */
export function unwrapped(node: Node): Node {
  switch (node.type) {
    case 'ParenthesizedExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
      return unwrapped(node.expression);
    default:
      return node;
  }
}
