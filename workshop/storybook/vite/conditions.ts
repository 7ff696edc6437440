// Says where a branch begins, and under what condition it is drawn.
import type { Node, Statement } from '@babel/types';
import { childrenOf, isFunction, isJsx, lineOf, nodesIn, textOf, unwrapped } from './syntax.ts';

export interface BranchStart {
  condition: string;
  /** The line of its `if`, its test or its key, which may be above what it draws. */
  headLine: number;
}

const LONGEST_CODE = 80;

export function quoted(text: string): string {
  const cut = text.length > LONGEST_CODE ? `${text.slice(0, LONGEST_CODE).toWellFormed()}…` : text;
  return `\`${cut.replaceAll('`', "'")}\``;
}

function unless(test: Node, code: string): string {
  return test.type === 'UnaryExpression' && test.operator === '!'
    ? `when ${quoted(textOf(unwrapped(test.argument), code))}`
    : `unless ${quoted(textOf(test, code))}`;
}

function callbackCondition(parent: Node, code: string): string {
  if (parent.type === 'VariableDeclarator') return `in ${quoted(textOf(parent.id, code))}`;
  if (parent.type !== 'CallExpression' && parent.type !== 'OptionalCallExpression')
    return 'in a callback';
  const callee = textOf(parent.callee, code);
  const list = /^(.*?) ?\??\.(?:map|flatMap)$/.exec(callee)?.[1];
  return list ? `for each of ${quoted(list)}` : `in the callback of ${quoted(callee)}`;
}

/** The branch that `node` is the whole of, if it is one. */
export function branchAt(node: Node, parent: Node, code: string): BranchStart | undefined {
  const show = (part: Node): string => quoted(textOf(unwrapped(part), code));
  const start = (condition: string, head = node): BranchStart => ({
    condition,
    headLine: lineOf(head),
  });

  if (parent.type === 'IfStatement' || parent.type === 'ConditionalExpression') {
    if (node === parent.consequent) return start(`when ${show(parent.test)}`, parent);
    // The arms of a chain stand side by side, since each needs a story of its own.
    if (node === parent.alternate && unwrapped(node).type !== parent.type)
      return start(unless(unwrapped(parent.test), code));
  }
  if (parent.type === 'LogicalExpression' && node === parent.right) {
    const left = unwrapped(parent.left);
    return start(parent.operator === '&&' ? `when ${show(left)}` : unless(left, code), parent);
  }
  if (parent.type === 'SwitchStatement' && node.type === 'SwitchCase') {
    const subject = show(parent.discriminant);
    return start(node.test ? `when ${subject} is ${show(node.test)}` : `for any other ${subject}`);
  }
  switch (node.type) {
    case 'CatchClause':
      return start('when an error is caught');
    case 'ObjectProperty':
    case 'ObjectMethod':
      return start(`for the entry ${show(node.key)}`);
    case 'ClassMethod':
      return start(`in ${show(node.key)}`);
    case 'FunctionDeclaration':
      return start(node.id ? `in ${show(node.id)}` : 'in a callback');
    case 'JSXAttribute': {
      const value = childrenOf(node).flatMap(childrenOf).map(unwrapped).at(-1);
      return value && (isJsx(value) || isFunction(value))
        ? start(`as ${show(node.name)}`)
        : undefined;
    }
    default:
      return isFunction(node) ? start(callbackCondition(parent, code)) : undefined;
  }
}

const mayReturnEarly = (statement: Statement): boolean =>
  statement.type !== 'ReturnStatement' &&
  nodesIn(statement, isFunction).some(({ type }) => type === 'ReturnStatement');

/** What follows the last early return of a block is a branch too. This gives its first statement. */
export function branchAfterReturns(
  statements: Statement[],
  code: string,
): (BranchStart & { first: Statement }) | undefined {
  const first = statements[statements.findLastIndex(mayReturnEarly) + 1];
  const [only, ...others] = statements.filter(mayReturnEarly);
  if (!first || !only) return undefined;
  const isPlain = only.type === 'IfStatement' && !only.alternate && others.length === 0;
  const condition = isPlain ? unless(unwrapped(only.test), code) : 'after the early returns';
  return { first, condition, headLine: lineOf(first) };
}
