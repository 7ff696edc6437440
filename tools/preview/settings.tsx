import type { Decorator, Preview } from '@storybook/react';
import { StrictMode, useLayoutEffect, type ReactElement, type ReactNode } from 'react';
import { NARROW_WIDTH } from '../../workshop/contract/config.ts';

export type Theme = 'light' | 'dark';

export const globalTypes: Preview['globalTypes'] = {
  theme: {
    description: 'Theme',
    toolbar: {
      dynamicTitle: true,
      items: [
        { value: 'light', title: 'Light', icon: 'sun' },
        { value: 'dark', title: 'Dark', icon: 'moon' },
      ],
    },
  },
  direction: {
    description: 'Text direction',
    toolbar: {
      dynamicTitle: true,
      items: [
        { value: 'ltr', title: 'Left to right', icon: 'arrowrightalt' },
        { value: 'rtl', title: 'Right to left', icon: 'arrowleftalt' },
      ],
    },
  },
};

export const viewports = {
  narrow: { name: 'Narrow (320 px)', styles: { width: `${NARROW_WIDTH}px`, height: '640px' } },
  tablet: { name: 'Tablet (768 px)', styles: { width: '768px', height: '1024px' } },
  desktop: { name: 'Desktop (1280 px)', styles: { width: '1280px', height: '800px' } },
};

export function applyTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
}

interface CanvasProps {
  theme: Theme;
  direction: 'ltr' | 'rtl';
  children: ReactNode;
}

function Canvas({ theme, direction, children }: CanvasProps): ReactElement {
  useLayoutEffect(() => applyTheme(theme), [theme]);
  return (
    <div className="workshop-canvas" dir={direction}>
      <StrictMode>{children}</StrictMode>
    </div>
  );
}

/** Draws a story in the toolbar's theme and text direction, under StrictMode. */
export const withSettings: Decorator = (Story, { globals }) => (
  <Canvas
    theme={globals.theme === 'dark' ? 'dark' : 'light'}
    direction={globals.direction === 'rtl' ? 'rtl' : 'ltr'}
  >
    <Story />
  </Canvas>
);
