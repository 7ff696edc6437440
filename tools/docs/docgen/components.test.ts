import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';
import { componentsIn } from './components.ts';

const SOURCE = `
const MOST = 5;
interface Base { id: string }
interface Row extends Base { cells: Cell[] }
type Cell = string | number;
interface Props {
  /** The rows. */
  rows: Row[];
  most?: number;
  level?: 3 | 1 | 2;
}
/** Shows rows. */
export const Grid = (({ most = MOST }: Props) => most) as {
  <T>(props: { rows: T[] }): number;
  (props: Props): number;
};
export const helper = (props: Props) => props;
`;

const folder = mkdtempSync(join(tmpdir(), 'docgen-'));
afterAll(() => rmSync(folder, { recursive: true }));
const path = join(folder, 'Grid.tsx');
writeFileSync(path, SOURCE);
const program = ts.createProgram([path], { strict: true, types: [], lib: ['lib.es5.d.ts'] });
const components = componentsIn(program, program.getSourceFile(path));

test('an overloaded component is described by its plain call', () => {
  expect(components).toMatchObject([{ displayName: 'Grid', description: 'Shows rows.' }]);
  expect(components[0].props).toMatchObject({
    rows: { description: 'The rows.', required: true, type: { name: 'Row[]' } },
    most: { required: false, defaultValue: { value: '5' } },
    level: { type: { name: 'enum', value: [{ value: '1' }, { value: '2' }, { value: '3' }] } },
  });
});

test('the types that its props name are spelled out, with what they inherit and name', () => {
  expect(components[0].types.map(({ text }) => text)).toEqual([
    'interface Row {\n  cells: Cell[];\n  id: string;\n}',
    'type Cell = string | number;',
  ]);
});
