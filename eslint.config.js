import js from '@eslint/js';
import jsxA11y from 'eslint-plugin-jsx-a11y';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import { readdirSync } from 'node:fs';
import { URL } from 'node:url';
import tseslint from 'typescript-eslint';

const sharedFolders = ['core', 'collection', 'form', 'styles'];
const componentFolders = readdirSync(new URL('src', import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && !sharedFolders.includes(entry.name))
  .map((entry) => entry.name);

const forbidImports = (files, regex, message) => ({
  files,
  ignores: ['**/*.test.*'],
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

export default defineConfig(
  globalIgnores([
    '**/dist',
    'storybook-static',
    'review',
    'check-report',
    'coverage',
    'reports',
    '.stryker-tmp',
  ]),
  { linterOptions: { noInlineConfig: true } },
  js.configs.recommended,
  {
    files: ['**/*.{ts,tsx}'],
    extends: [
      tseslint.configs.strict,
      reactHooks.configs.flat.recommended,
      jsxA11y.flatConfigs.recommended,
    ],
  },
  {
    // Rules that need types, on the files that the type checker reads.
    files: ['{src,stories,workshop,tools}/**/*.{ts,tsx}'],
    ignores: ['**/*.test.*', '**/*.test-d.*'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  forbidImports(
    ['src/*/**'],
    `storybook|/(stories|workshop)/|^\\.\\./(index|${componentFolders.join('|')})[./]`,
    'A component imports only core, form and collection.',
  ),
  forbidImports(
    ['workshop/**'],
    '\\.\\./(src|stories|tools)/',
    'The workshop works on any Storybook, so it imports nothing of this one.',
  ),
  forbidImports(
    ['tools/**'],
    `/stories/|/src/(index|${componentFolders.join('|')})[./]`,
    'The tools name no component.',
  ),
);
