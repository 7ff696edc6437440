import { create, type ThemeVars } from '@storybook/theming';
import type { Theme } from '../preview/settings.tsx';

// Storybook computes shades from these, so they cannot be custom properties.
const COLORS: Record<Theme, Partial<ThemeVars>> = {
  light: { colorSecondary: '#3d4ed8', appBg: '#f5f6f8' },
  dark: { colorSecondary: '#6272f0', appBg: '#0f1117', appContentBg: '#191c25', barBg: '#191c25' },
};

export function storybookTheme(base: Theme): ThemeVars {
  const colors = COLORS[base];
  return create({
    base,
    brandTitle: 'Component workshop',
    barSelectedColor: colors.colorSecondary,
    appPreviewBg: colors.appBg,
    ...colors,
  });
}
