// Describes JSX as it is written, so that the page can tell where an element comes from.
import type { Node } from '@babel/types';
import type { WrittenElement } from '../../contract/source.ts';
import { hashOf } from '../../lib/hash.ts';
import { endOf, isJsx, lineOf, startOf, textOf, type Jsx } from './syntax.ts';

/** JSX leaves out comments, and the white space between lines. */
function isPassedOn(child: Node, code: string): boolean {
  if (child.type === 'JSXExpressionContainer')
    return child.expression.type !== 'JSXEmptyExpression';
  return (
    child.type !== 'JSXText' ||
    !/^[ \t]*[\r\n][ \t\r\n]*$/.test(code.slice(startOf(child), endOf(child)))
  );
}

/** Gives the function that describes the elements of one file, which must come to it in order. */
export function elementDescriber(
  code: string,
  isCounted: boolean,
): (node: Jsx, component: string) => WrittenElement {
  const twins = new Map<string, number>();

  return function describe(node, component): WrittenElement {
    const tag = node.type === 'JSXElement' ? node.openingElement : undefined;
    const written = `${component} ${tag ? textOf(tag, code).replaceAll(' ', '') : ''}`;
    const ordinal = twins.get(written) ?? 0;
    twins.set(written, ordinal + 1);
    const setsState = tag?.attributes.some(
      (each) => each.type === 'JSXAttribute' && each.name.name === 'data-state',
    );
    const spreads = tag?.attributes.some(({ type }) => type === 'JSXSpreadAttribute');
    const name = tag ? textOf(tag.name, code) : '';
    const children = node.children
      .filter((child) => isPassedOn(child, code))
      .map((child) => (isJsx(child) ? describe(child, component) : null));
    return {
      line: lineOf(node),
      key: hashOf(`${written} ${ordinal}`).slice(0, 8),
      uses: isCounted && /^[A-Z]/.test(name) ? name : undefined,
      spreadsIn: spreads ? component : undefined,
      setsState: setsState || undefined,
      isStory: /^Story(Fn|Component)?$/.test(name) || undefined,
      children: children.some(Boolean) ? children : undefined,
    };
  };
}
