import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { sep } from 'node:path';

function filesIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return paths.map((path) => `${folder}/${path.replaceAll(sep, '/')}`);
}

function sourceOf(folder: string): string[] {
  return filesIn(`src/${folder}`)
    .filter((path) => /\.tsx?$/.test(path) && !path.includes('.test'))
    .map((path) => readFileSync(path, 'utf8'));
}

/** The folders of `src` that hold code. */
export function codeFolders(): string[] {
  return readdirSync('src', { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && sourceOf(entry.name).length > 0)
    .map(({ name }) => name);
}

function imports(folder: string, other: string): boolean {
  return sourceOf(folder).some((text) => text.includes(`../${other}/`));
}

/** The tests of a folder, and of the folders that it imports or is imported by. */
export function testsOf(folder: string): string[] {
  const related = codeFolders().filter(
    (other) => other === folder || imports(other, folder) || imports(folder, other),
  );
  return related
    .flatMap((each) => [...filesIn(`src/${each}`), ...filesIn(`stories/${each}`)])
    .filter((path) => /\.(stories|test)\.tsx?$/.test(path))
    .concat('stories/conformance.test.tsx');
}
