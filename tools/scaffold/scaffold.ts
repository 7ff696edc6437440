import { appendFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { templates, type Names } from './templates.ts';

export class NameError extends Error {}

const EXAMPLE = 'For example: npm run new -- StatusBadge';

// The templates use these themselves.
const RESERVED = [
  'Meta',
  'Story',
  'StoryObj',
  'Coverage',
  'EveryStateHasAStory',
  'ReactElement',
  'Root',
  'RootProps',
  'Partial',
  'SwitchedOn',
  'SwitchedOff',
  'Usage',
];

function readAll(folder: string, ending: string): string {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith(ending))
    .map((path) => readFileSync(join(folder, path), 'utf8'))
    .join('\n');
}

function whatTakes(root: string, { name, folder }: Names): string | undefined {
  if (RESERVED.includes(name)) return 'the generated files use that name for something else';
  // Story ids ignore case, so StatusBadge and Statusbadge would collide.
  const plain = (text: string): string => text.replaceAll('-', '').toLowerCase();
  for (const parent of ['src', 'stories']) {
    const twin = readdirSync(join(root, parent)).find((entry) => plain(entry) === plain(name));
    if (twin) return `${parent}/${twin} exists`;
  }
  const src = join(root, 'src');
  const [exported] =
    readAll(src, 'index.ts').match(`\\b${name}(State|Props|Messages)?\\b(?!\\.)`) ?? [];
  if (exported) return `the library already exports ${exported}`;
  const hasClass = new RegExp(`\\.cw-${folder}(?![\\w-])`).test(readAll(src, '.css'));
  return hasClass ? `the class cw-${folder} is in use` : undefined;
}

function checkedNames(root: string, words: string[]): Names {
  const [name] = words;
  if (!name || words.length > 1) throw new NameError(`Give one name. ${EXAMPLE}`);
  if (!/^[A-Z](?=.*[a-z])[A-Za-z0-9]{1,59}$/.test(name)) {
    throw new NameError(
      `"${name}" is not a PascalCase name of up to 60 letters and digits. ${EXAMPLE}`,
    );
  }
  const folder = name
    .replace(/(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '-')
    .toLowerCase();
  const reason = whatTakes(root, { name, folder });
  if (reason) throw new NameError(`"${name}" is taken: ${reason}. Choose another name.`);
  return { name, folder };
}

/** Writes and exports a new component, and returns the new paths. A bad name writes nothing. */
export async function scaffold(root: string, words: string[]): Promise<string[]> {
  const names = checkedNames(root, words);
  const options = await resolveConfig(join(root, 'package.json'));
  const files = await Promise.all(
    Object.entries(templates(names)).map(async ([path, source]) => ({
      path,
      source: await format(source, { ...options, filepath: path }),
    })),
  );

  for (const { path, source } of files) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), source);
  }
  const { folder } = names;
  appendFileSync(join(root, 'src/index.ts'), `export * from './${folder}/index.ts';\n`);
  appendFileSync(join(root, 'src/styles/index.css'), `@import '../${folder}/${folder}.css';\n`);
  return files.map(({ path }) => path);
}
