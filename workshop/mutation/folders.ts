import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

function sourceOf(folder: string): string[] {
  return readdirSync(join('src', folder), { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.tsx?$/.test(path) && !path.includes('.test'))
    .map((path) => readFileSync(join('src', folder, path), 'utf8'));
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
export function testsOf(folder: string): { unit: string[]; browser: string[] } {
  const related = codeFolders().filter(
    (other) => other === folder || imports(other, folder) || imports(folder, other),
  );
  return {
    unit: related.map((each) => `{src,stories}/${each}/**/*.test.ts`),
    browser: [
      ...related.map((each) => `stories/${each}/*.{stories,test}.tsx`),
      'stories/conformance.test.tsx',
    ],
  };
}
