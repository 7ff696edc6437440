import { build, type BuildOptions } from 'esbuild';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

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

/** For Jest, which by default loads no ES module. */
async function copyAsCommonJs(): Promise<void> {
  const files = readdirSync('dist', { recursive: true, encoding: 'utf8' });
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
