import ts from 'typescript';
import { typesNamedIn, type NamedType } from './named-types.ts';
import { isOurs, nodesIn } from './nodes.ts';

interface Prop {
  name: string;
  description: string;
  required: boolean;
  type: { name: string; value?: { value: string }[] };
  defaultValue?: { value: string };
}

/** What Storybook reads from a component's `__docgenInfo`, and the types that its props name. */
export interface DocgenInfo {
  displayName: string;
  description: string;
  props: Record<string, Prop>;
  types: NamedType[];
}

const commentOf = (checker: ts.TypeChecker, symbol: ts.Symbol): string =>
  ts.displayPartsToString(symbol.getDocumentationComment(checker));

/** What every component passes to its root is said once on the page, not in every table. */
const declarationOf = (prop: ts.Symbol): ts.PropertySignature | undefined =>
  prop.declarations
    ?.filter(ts.isPropertySignature)
    .find((each) => isOurs(each) && !each.getSourceFile().fileName.endsWith('root-props.ts'));

function typeOf(checker: ts.TypeChecker, { type: written }: ts.PropertySignature): Prop['type'] {
  const type = written && checker.getTypeFromTypeNode(written);
  if (!type?.isUnion() || !type.types.every((each) => each.isLiteral())) {
    return { name: written?.getText().replace(/\s+/g, ' ') ?? 'unknown' };
  }
  const values = type.types.map(({ value }) => value);
  if (values.every((value) => typeof value === 'number')) values.sort((a, b) => a - b);
  return { name: 'enum', value: values.map((value) => ({ value: JSON.stringify(value) })) };
}

/** The literal that a prop falls back on, wherever in the component's folder it is destructured. */
function defaultOf(
  checker: ts.TypeChecker,
  prop: ts.PropertySignature,
  bindings: ts.BindingElement[],
): Prop['defaultValue'] {
  const name = prop.name.getText();
  const { initializer } =
    bindings.find(
      (each) =>
        (each.propertyName ?? each.name).getText() === name &&
        checker.getTypeAtLocation(each.parent).getProperty(name)?.declarations?.includes(prop),
    ) ?? {};
  if (!initializer) return undefined;
  const type = checker.getTypeAtLocation(initializer);
  const value = type.isLiteral() ? JSON.stringify(type.value) : initializer.getText();
  return type.isLiteral() || ['true', 'false', '[]'].includes(value) ? { value } : undefined;
}

function describe(
  checker: ts.TypeChecker,
  component: ts.Symbol,
  bindings: ts.BindingElement[],
): DocgenInfo[] {
  const calls = checker.getTypeOfSymbol(component).getCallSignatures();
  // A generic overload only refines the plain call.
  const [parameter] = (calls.find((call) => !call.typeParameters) ?? calls[0])?.parameters ?? [];
  if (!parameter || !/^[A-Z].*[a-z]/.test(component.name)) return [];
  const type = checker.getTypeOfSymbol(parameter);
  const variants = type.isUnion() ? type.types : [type];
  const own = variants
    .flatMap((variant) => variant.getProperties())
    .flatMap((symbol) => [declarationOf(symbol) ?? []].flat().map((node) => ({ symbol, node })));
  const props = own.map(({ symbol, node }): Prop => ({
    name: symbol.name,
    description: commentOf(checker, checker.getSymbolAtLocation(node.name) ?? symbol),
    required:
      !node.questionToken &&
      variants.every((each) => each.getProperty(symbol.name)?.declarations?.includes(node)),
    type: typeOf(checker, node),
    defaultValue: defaultOf(checker, node, bindings),
  }));
  const spelledByName = own.filter((_, index) => props[index]?.type.name !== 'enum');
  return [
    {
      displayName: component.name,
      description: commentOf(checker, component),
      props: Object.fromEntries(props.map((prop) => [prop.name, prop])),
      types: typesNamedIn(
        checker,
        spelledByName.map(({ node }) => node),
      ),
    },
  ];
}

/** The components that a file declares and exports. */
export function componentsIn(program: ts.Program, file: ts.SourceFile): DocgenInfo[] {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(file);
  const folder = file.fileName.replace(/[^/]+$/, '');
  const bindings = program
    .getSourceFiles()
    .filter(({ fileName }) => fileName.startsWith(folder))
    .flatMap((each) => nodesIn(each).filter(ts.isBindingElement))
    .filter(({ initializer }) => initializer);
  return (module ? checker.getExportsOfModule(module) : [])
    .filter(
      ({ name, valueDeclaration }) =>
        name !== 'default' && valueDeclaration?.getSourceFile() === file,
    )
    .flatMap((component) => describe(checker, component, bindings));
}
