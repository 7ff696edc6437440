import type { StorybookConfig } from '@storybook/react-vite';
import type { Rollup } from 'vite';
import { docgen } from '../tools/docs/docgen/plugin.ts';

const onwarn: Rollup.WarningHandlerWithDefault = (warning, warn) => {
  const { code = '', id = '', message } = warning;
  // 'use client' is meant for the host's bundler, and the style of a dependency is its own affair.
  const isDirective = code === 'MODULE_LEVEL_DIRECTIVE' && message.includes('use client');
  const isTheirs = ['EVAL', 'INVALID_ANNOTATION'].includes(code) && id.includes('node_modules');
  if (!isDirective && !isTheirs) warn(warning);
};

// The tests of Storybook's window add stories that are odd or broken on purpose.
const fixtures = process.env.WITH_FIXTURES ? ['../tools/e2e/*.stories.tsx'] : [];

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../stories/*.mdx', '../stories/**/*.stories.tsx', ...fixtures],
  staticDirs: ['../stories/public'],
  addons: [
    // The theme owns the background, so the backgrounds tool would only contradict it.
    { name: '@storybook/addon-essentials', options: { backgrounds: false } },
    '@storybook/addon-interactions',
    '@storybook/addon-a11y',
    'component-workshop/addon',
  ],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  docs: { defaultName: 'Overview' },
  // These are added here, since the tests load preview.ts too. A --test build needs no docs.
  previewAnnotations: (entries = [], { build }) => [
    ...entries,
    './workshop/a11y/preview.ts',
    ...(build?.test?.disableAutoDocs
      ? []
      : ['./tools/preview/panels.ts', './tools/docs/preview.ts']),
  ],
  typescript: { reactDocgen: false },
  viteFinal: async (vite, { build }) =>
    (await import('vite')).mergeConfig(vite, {
      plugins: build?.test?.disableDocgen ? [] : [docgen(['src', 'tools/e2e'])],
      // Otherwise Vite finds this package only when the first page loads, and then reloads that page.
      optimizeDeps: { include: ['tabbable'] },
      build: {
        // Storybook's own chunks and axe are this large, and none of them ships to users.
        chunkSizeWarningLimit: 1500,
        rollupOptions: { onwarn },
      },
    }),
};

export default config;
