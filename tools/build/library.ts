import { build, type BuildOptions } from 'esbuild';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { filesIn } from '../../workshop/lib/files.ts';

// Adds the stylesheets and a CommonJS copy to the modules that tsc has just written to dist/.

const STYLES = { bundle: true, logLevel: 'warning' } satisfies BuildOptions;

/** Two layers, since a host's tokens and its reset belong between our tokens and our rules. */
function inLayers(imports: string): string {
  return imports.replace(
    /^(@import .*);/gm,
    (_, rule: string) =>
      `${rule} layer(${rule.includes('tokens.css') ? 'cw-tokens' : 'cw-rules'});`,
  );
}

const libraryFiles = (): string[] =>
  filesIn('dist').filter((file) => !/^(cjs|workshop)\//.test(file));

/**
 * As a dependency, react-hook-form would make npm install React in a project that only wants the
 * command. So the library has a copy of it, unchanged and with its licence.
 */
function includeFormLibrary(): void {
  const source = 'node_modules/react-hook-form';
  const copy = 'dist/vendor/react-hook-form';
  cpSync(join(source, 'LICENSE'), join(copy, 'LICENSE'));
  cpSync(join(source, 'dist/index.esm.mjs'), join(copy, 'index.js'));
  for (const file of libraryFiles().filter((each) => each.endsWith('.js'))) {
    const path = posix.relative(posix.dirname(`dist/${file}`), `${copy}/index.js`);
    const code = readFileSync(join('dist', file), 'utf8');
    writeFileSync(join('dist', file), code.replaceAll("from 'react-hook-form'", `from '${path}'`));
  }
}

/** For Jest, which by default loads no ES module. */
async function copyAsCommonJs(): Promise<void> {
  const files = libraryFiles();
  await build({
    entryPoints: files.filter((file) => file.endsWith('.js')).map((file) => join('dist', file)),
    outdir: 'dist/cjs',
    format: 'cjs',
    logLevel: 'warning',
  });
  for (const file of files.filter((file) => file.endsWith('.d.ts'))) {
    cpSync(join('dist', file), join('dist/cjs', file));
  }
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
}

includeFormLibrary();
await copyAsCommonJs();
await build({ ...STYLES, entryPoints: ['src/styles/index.css'], outfile: 'dist/styles.css' });
await build({
  ...STYLES,
  stdin: {
    contents: inLayers(readFileSync('src/styles/index.css', 'utf8')),
    resolveDir: 'src/styles',
    loader: 'css',
  },
  outfile: 'dist/styles.layer.css',
});
