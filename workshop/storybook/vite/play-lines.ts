// Makes the plays of a stories file say which line threw, and which calls `expect`. A test build has
// no source maps to ask.
import type { Node } from '@babel/types';
import type MagicString from 'magic-string';
import { RECORDER } from '../../contract/source.ts';
import { childrenOf, endOf, isFunction, lineOf, startOf } from './syntax.ts';

const CATCH = '}catch(error){__workshopThrew(error,__workshopLine);throw error}';

export const playHelpers = (file: string): string => `
function __workshopThrew(error, line) {
  globalThis.${RECORDER}?.threw(error, ${JSON.stringify(file)}, line);
}
function __workshopExpects(value, line) {
  globalThis.${RECORDER}?.expects(${JSON.stringify(file)}, line);
  return value;
}
function __workshopReturned(value, line) {
  if (value instanceof Promise) value.catch((error) => __workshopThrew(error, line));
  return value;
}`;

/** As in `play: () => {}`, `play() {}`, `const play = …` and `Empty.play = …`. */
function isNamedAsPlay(node: Node): boolean {
  const target = node.type === 'AssignmentExpression' ? node.left : node;
  const name = ['key', 'id', 'property'].map((part) => Reflect.get(target, part)?.name).join('');
  return name === 'play' || name === 'afterEach';
}

/** Storybook looks for `const { mount } = context` at the very start of a play, so nothing may precede it. */
const isDestructuring = (node: Node): boolean =>
  node.type === 'VariableDeclaration' &&
  node.declarations.every(
    ({ id, init }) => id.type === 'ObjectPattern' && init?.type === 'Identifier',
  );

/** What a call of `expect` is given. */
function subjectOf(node: Node): Node | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier') return undefined;
  const [subject] = node.arguments;
  return node.callee.name === 'expect' && subject?.type !== 'SpreadElement' ? subject : undefined;
}

interface Scope {
  isInPlay: boolean;
  /** A promise that the function returns is waited for, so its rejection is the line's failure. */
  isAwaited: boolean;
}

/** Any async function counts as a play, since stories share their steps through those. */
export function markPlayLines(program: Node, edited: MagicString): void {
  function wrap(node: Node, before: string, after: string): void {
    edited.appendRight(startOf(node), before).prependLeft(endOf(node), after);
  }

  function markReturned(value: Node, { isAwaited }: Scope): void {
    if (isAwaited) wrap(value, ' __workshopReturned((', `),${lineOf(value)})`);
  }

  function markBody(body: Node, scope: Scope): void {
    const begin = `try{var __workshopLine=${lineOf(body)};`;
    if (body.type !== 'BlockStatement') {
      wrap(body, `{${begin}return `, `${CATCH}}`);
      return markReturned(body, scope);
    }
    const first = body.body.find((each) => !isDestructuring(each));
    if (first) edited.appendRight(startOf(first), begin).appendRight(endOf(body) - 1, CATCH);
  }

  function visit(node: Node, parent: Node, outer: Scope): void {
    let scope = outer;
    if (isFunction(node)) {
      const isAwaited = node.async === true || isNamedAsPlay(node) || isNamedAsPlay(parent);
      scope = { isAwaited, isInPlay: isAwaited || outer.isInPlay };
      if (scope.isInPlay) markBody(node.body, scope);
    }
    if (scope.isInPlay && node.type === 'ReturnStatement' && node.argument)
      markReturned(node.argument, scope);
    const subject = subjectOf(node);
    if (subject) wrap(subject, '__workshopExpects(', `,${lineOf(node)})`);
    const statements = node.type === 'BlockStatement' && scope.isInPlay ? node.body : [];
    for (const each of statements.filter((one) => !isDestructuring(one)))
      edited.appendRight(startOf(each), `__workshopLine=${lineOf(each)};`);
    for (const child of childrenOf(node)) visit(child, node, scope);
  }

  visit(program, program, { isInPlay: false, isAwaited: false });
}
