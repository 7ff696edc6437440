import ts from 'typescript';
import { isOurs, nodesIn } from './nodes.ts';

export interface NamedType {
  name: string;
  /** Its declaration, as a user of the library would write it. */
  text: string;
}

type Declaration = ts.InterfaceDeclaration | ts.TypeAliasDeclaration;

const IN_FULL: ts.TypeFormatFlags =
  ts.TypeFormatFlags.NoTruncation |
  ts.TypeFormatFlags.InTypeAlias |
  ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope |
  ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType;

function declarationOf(checker: ts.TypeChecker, name: ts.Node): ts.Declaration | undefined {
  const symbol = checker.getSymbolAtLocation(name);
  const isImport = symbol && symbol.flags & ts.SymbolFlags.Alias;
  return (isImport ? checker.getAliasedSymbol(symbol) : symbol)?.declarations?.[0];
}

/** A type that comes from a value or from other types says little until it is worked out. */
const isDerived = (declaration: Declaration): boolean =>
  nodesIn(declaration).some(
    (node) => ts.isTypeQueryNode(node) || ts.isHeritageClause(node) || ts.isMappedTypeNode(node),
  );

const fieldsOf = (checker: ts.TypeChecker, declaration: Declaration): ts.Symbol[] => {
  const type = checker.getTypeAtLocation(declaration);
  const isObject = type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection);
  return isObject && !checker.isArrayLikeType(type) ? type.getProperties() : [];
};

function textOf(checker: ts.TypeChecker, declaration: Declaration): string {
  if (!isDerived(declaration)) return declaration.getText().replace(/^export /, '');
  const print = (type: ts.Type): string => checker.typeToString(type, declaration, IN_FULL);
  const parameters = declaration.typeParameters?.map((each) => each.getText()).join(', ');
  const name = declaration.name.text + (parameters ? `<${parameters}>` : '');
  const fields = fieldsOf(checker, declaration).map((field) => {
    const mark = field.flags & ts.SymbolFlags.Optional ? '?' : '';
    const written = field.declarations?.find(ts.isPropertySignature)?.type?.getText();
    return `  ${field.name}${mark}: ${written ?? print(checker.getTypeOfSymbol(field))};\n`;
  });
  return fields.length > 0
    ? `interface ${name} {\n${fields.join('')}}`
    : `type ${name} = ${print(checker.getTypeAtLocation(declaration))};`;
}

/** The library's own types that these nodes name, and those that they name in turn. */
export function typesNamedIn(checker: ts.TypeChecker, nodes: ts.Node[]): NamedType[] {
  const found = new Map<string, string>();
  const visit = (root: ts.Node, text: string): void => {
    for (const node of nodesIn(root).filter(ts.isTypeReferenceNode)) {
      const named = declarationOf(checker, node.typeName);
      if (!named || !isOurs(named)) continue;
      if (!ts.isInterfaceDeclaration(named) && !ts.isTypeAliasDeclaration(named)) continue;
      const name = named.name.text;
      if (found.has(name) || !text.split(/\W/).includes(name)) continue;
      const own = textOf(checker, named);
      found.set(name, own);
      const inherited = fieldsOf(checker, named).flatMap((field) => field.declarations ?? []);
      for (const part of [named, ...inherited.filter(isOurs)]) visit(part, own);
    }
  };
  for (const node of nodes) visit(node, node.getText());
  return [...found].map(([name, text]) => ({ name, text }));
}
