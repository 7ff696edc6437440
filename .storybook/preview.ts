import type { Preview } from '@storybook/react';
import '@fontsource-variable/inter';
import '../src/styles/index.css';
import { globalTypes, viewports, withSettings } from '../tools/preview/settings.tsx';
import '../tools/preview/canvas.css';

const preview: Preview = {
  decorators: [withSettings],
  globalTypes,
  initialGlobals: { theme: 'light', direction: 'ltr' },
  tags: ['autodocs'],
  parameters: {
    layout: 'fullscreen',
    a11y: { test: 'error', config: { rules: [{ id: 'target-size', enabled: true }] } },
    controls: { expanded: true },
    options: { storySort: { order: ['Welcome', 'Tokens', 'Components'] } },
    viewport: { viewports },
  },
};

export default preview;
