import type { StorybookConfig } from '@storybook/react-vite';
import type { Rollup } from 'vite';

const onwarn: Rollup.WarningHandlerWithDefault = (warning, warn) => {
  const { code = '', id = '', message } = warning;
  // 'use client' is meant for the host's bundler, and the style of a dependency is its own affair.
  const isDirective = code === 'MODULE_LEVEL_DIRECTIVE' && message.includes('use client');
  const isTheirs = ['EVAL', 'INVALID_ANNOTATION'].includes(code) && id.includes('node_modules');
  if (!isDirective && !isTheirs) warn(warning);
};

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../stories/*.mdx', '../stories/**/*.stories.tsx'],
  staticDirs: ['../stories/public'],
  addons: [
    // The theme owns the background, so the backgrounds tool would only contradict it.
    { name: '@storybook/addon-essentials', options: { backgrounds: false } },
    '@storybook/addon-interactions',
    '@storybook/addon-a11y',
  ],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  docs: { defaultName: 'Overview' },
  // Here and not in preview.ts, which the tests load too. The review builds with --test.
  previewAnnotations: (entries = [], { build }) => [
    ...entries,
    './workshop/a11y/preview.ts',
    ...(build?.test?.disableAutoDocs ? [] : ['./tools/docs/preview.tsx']),
  ],
  typescript: {
    // The default reader cannot follow props that are unions or come from another file.
    reactDocgen: 'react-docgen-typescript',
    reactDocgenTypescriptOptions: {
      include: ['src/**/*.tsx'],
      exclude: ['**/*.test.tsx'],
      shouldExtractLiteralValuesFromEnum: true,
      shouldRemoveUndefinedFromOptional: true,
      // What every component passes to its root is said once on the page, not in every table.
      propFilter: ({ declarations = [] }) =>
        declarations.length === 0 ||
        declarations.some(({ fileName }) => !/node_modules|root-props/.test(fileName)),
    },
  },
  viteFinal: async (vite) =>
    (await import('vite')).mergeConfig(vite, {
      build: {
        // Storybook's own chunks and axe are this large, and none of them ships to users.
        chunkSizeWarningLimit: 1500,
        rollupOptions: { onwarn },
      },
    }),
};

export default config;
