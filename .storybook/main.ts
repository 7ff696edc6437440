import type { StorybookConfig } from '@storybook/react-vite';

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../stories/**/*.stories.tsx'],
  staticDirs: ['../stories/public'],
  addons: [
    // The theme owns the background, so the backgrounds tool would only contradict it.
    { name: '@storybook/addon-essentials', options: { backgrounds: false } },
    '@storybook/addon-interactions',
    '@storybook/addon-a11y',
  ],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
};

export default config;
