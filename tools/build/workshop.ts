import axe from 'axe-core';
import { build, type BuildOptions, type OutputFile } from 'esbuild';
import { createHash } from 'node:crypto';
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { keyboardRules } from '../../workshop/a11y/rules.ts';
import { RULES_FOR_WHOLE_PAGES } from '../../workshop/contract/axe-rules.ts';

const ROOT = join(import.meta.dirname, '../..');

const SHARED = {
  absWorkingDir: ROOT,
  bundle: true,
  write: false,
  logLevel: 'warning',
} satisfies BuildOptions;

/** A page opened from disk runs only classic scripts. */
const FOR_BROWSERS = {
  ...SHARED,
  outdir: 'dist/workshop/assets',
  format: 'iife',
  target: 'es2022',
  minify: true,
  define: { 'process.env.NODE_ENV': '"production"' },
} satisfies BuildOptions;

const ADDON = {
  ...SHARED,
  outbase: 'workshop',
  outdir: 'dist/workshop',
  format: 'esm',
} satisfies BuildOptions;

/** Storybook bundles the panel again, and gives it its own React and its own packages. */
async function buildPanel(): Promise<{ outputFiles: OutputFile[] }> {
  const styles = await build({
    ...FOR_BROWSERS,
    entryPoints: ['workshop/addon/manager/panel.css'],
  });
  const forVersion = (name: string, alias: Record<string, string>) =>
    build({
      ...SHARED,
      entryPoints: { [name]: 'workshop/addon/manager/main.tsx' },
      outdir: 'dist/workshop/addon',
      format: 'esm',
      target: 'es2022',
      alias,
      external: ['react', 'react-dom', 'storybook/*'],
      define: { PANEL_CSS: JSON.stringify(styles.outputFiles[0]?.text) },
      inject: ['workshop/addon/manager/react-in-scope.ts'],
      tsconfigRaw: {
        compilerOptions: {
          jsx: 'react',
          jsxFactory: 'createElement',
          jsxFragmentFactory: 'Fragment',
        },
      },
    });
  const results = await Promise.all([
    forVersion('manager-8', {}),
    forVersion('manager', {
      'storybook/internal/manager-api': 'storybook/manager-api',
      'storybook/internal/theming': 'storybook/theming',
    }),
  ]);
  return { outputFiles: results.flatMap(({ outputFiles }) => outputFiles) };
}

/** Each rule that axe may have, and whether it runs on a story unless it is turned on. */
function axeRulesByDefault(): Record<string, boolean> {
  const own = axe.getRules().map((rule) => {
    const isOff =
      Reflect.get(rule, 'enabled') === false ||
      rule.tags.some((tag) => /^(experimental|deprecated)$/.test(tag));
    return [rule.ruleId, !isOff && !RULES_FOR_WHOLE_PAGES.includes(rule.ruleId)];
  });
  return Object.fromEntries([...own, ...(keyboardRules.rules ?? []).map(({ id }) => [id, true])]);
}

/** Builds the command, the code that it sends to browsers, and the addons into dist/workshop. */
export async function buildWorkshop(): Promise<void> {
  const results = await Promise.all([
    build({
      ...FOR_BROWSERS,
      entryPoints: { page: 'workshop/page/main.ts' },
      globalName: '__workshopPage',
    }),
    build({
      ...FOR_BROWSERS,
      entryPoints: {
        sheet: 'workshop/review/sheet/main.tsx',
        check: 'workshop/check/report/view/main.tsx',
      },
    }),
    build({
      ...SHARED,
      entryPoints: {
        cli: 'workshop/cli/main.ts',
        index: 'workshop/index.ts',
        node: 'workshop/node.ts',
        'addon/index': 'workshop/addon/index.ts',
        'addon/worker': 'workshop/addon/server/worker.ts',
        'assets/vite-hook': 'workshop/storybook/vite/hook.ts',
        'assets/vite-plugin': 'workshop/storybook/vite/plugin.ts',
      },
      outdir: 'dist/workshop',
      chunkNames: 'chunks/[name]-[hash]',
      format: 'esm',
      platform: 'node',
      packages: 'external',
      splitting: true,
    }),
    buildPanel(),
    build({ ...ADDON, entryPoints: ['workshop/a11y/index.ts'], platform: 'node' }),
    build({ ...ADDON, entryPoints: ['workshop/a11y/preview.ts'], target: 'es2022' }),
  ]);
  const files = results.flatMap(({ outputFiles }) => outputFiles);
  const id = files.reduce((hash, { contents }) => hash.update(contents), createHash('sha256'));
  const stamp = {
    path: join(ROOT, 'dist/workshop/assets/build-id.txt'),
    contents: id.digest('hex'),
  };
  // The config is checked against these, and axe itself is only in the page's script.
  const axeRules = {
    path: join(ROOT, 'dist/workshop/assets/axe-rules.json'),
    contents: JSON.stringify(axeRulesByDefault()),
  };
  for (const { path, contents } of [...files, stamp, axeRules]) {
    // Another run may be reading the file.
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.${process.pid}`, contents, {
      mode: path.endsWith('cli.js') ? 0o755 : 0o644,
    });
    renameSync(`${path}.${process.pid}`, path);
  }
}
