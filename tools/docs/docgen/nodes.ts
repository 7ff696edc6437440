import ts from 'typescript';

export function nodesIn(node: ts.Node, found: ts.Node[] = []): ts.Node[] {
  found.push(node);
  ts.forEachChild(node, (child) => void nodesIn(child, found));
  return found;
}

export const isOurs = (node: ts.Node): boolean =>
  !node.getSourceFile().fileName.includes('node_modules');
