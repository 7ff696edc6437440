import js from '@eslint/js';
import jsxA11y from 'eslint-plugin-jsx-a11y';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import { readdirSync } from 'node:fs';
import { URL } from 'node:url';
import tseslint from 'typescript-eslint';
import { oneDirection } from './tools/lint/one-direction.js';

const sharedFolders = ['core', 'collection', 'form', 'styles'];
const componentFolders = readdirSync(new URL('src', import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && !sharedFolders.includes(entry.name))
  .map((entry) => entry.name);

const forbidImports = (files, regex, message) => ({
  files,
  ignores: ['**/*.test.*'],
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

const OUTSIDE_A_COMPONENT = {
  regex: `storybook|/(stories|workshop)/|^(\\.\\./)+(index|${componentFolders.join('|')})[./]`,
  message: 'A component imports only core, form and collection.',
};

// Lowest first. A layer imports only those before it.
const treeLayers = ['model', 'messages', 'types', 'state', 'use-tree-state', 'behaviour', 'view'];
const pureTreeLayers = ['model', 'state'];

const treeLayerRules = treeLayers.map((layer, index) => {
  const patterns = [OUTSIDE_A_COMPONENT];
  const higher = treeLayers.slice(index + 1);
  if (higher.length > 0) {
    patterns.push({
      regex: `^\\.\\.?/(${higher.join('|')})[./]`,
      message: `The tree's layers are ${treeLayers.join(', ')}. Each imports only those before it.`,
    });
  }
  const isPure = pureTreeLayers.includes(layer);
  if (isPure) {
    patterns.push({ regex: '^react|/use-|\\.tsx$', message: `The tree's ${layer} has no React.` });
  }
  return {
    files: [`src/multi-level-list/${layer}/**`, `src/multi-level-list/${layer}.ts`],
    ignores: ['**/*.test.*', '**/*.test-d.*'],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': isPure ? ['error', 'document', 'window'] : 'off',
    },
  };
});

// From the top down. Folders in one text are side by side, and do not know each other.
const workshopLayers = {
  workshop: [
    'cli addon a11y',
    '*',
    'check review',
    'run',
    'storybook',
    'session',
    'browser',
    'page',
    'contract',
    'lib',
  ],
  'workshop/check': ['*', 'report', 'rules', 'records', 'model', 'explorer'],
  'workshop/review': ['*', 'sheet base', 'verdicts pictures', 'model'],
  'workshop/run': ['*', 'changed shards', 'output'],
};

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
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'SpreadElement > :matches(ArrayExpression, ObjectExpression)',
          message: 'Write the members out, and leave the layout to Prettier.',
        },
        { selector: 'SequenceExpression', message: 'Write each as a statement of its own.' },
      ],
    },
  },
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
  forbidImports(['src/*/**'], OUTSIDE_A_COMPONENT.regex, OUTSIDE_A_COMPONENT.message),
  treeLayerRules,
  forbidImports(
    ['workshop/**'],
    '\\.\\./(src|stories|tools)/',
    'The workshop works on any Storybook, so it imports nothing of this one.',
  ),
  {
    files: ['workshop/**/*.{ts,tsx}'],
    ignores: ['**/*.test.*', '**/*.test-d.*', '**/fixtures/**', '**/fixtures.ts'],
    plugins: { workshop: { rules: { 'one-direction': oneDirection } } },
    rules: { 'workshop/one-direction': ['error', workshopLayers] },
  },
  forbidImports(
    ['workshop/{page,contract}/**'],
    '^node:|\\.\\./(src|stories|tools)/',
    'Code that runs in the page has no Node, and knows nothing of this Storybook.',
  ),
  forbidImports(
    ['tools/**'],
    `/stories/|/src/(index|${componentFolders.join('|')})[./]`,
    'The tools name no component.',
  ),
);
