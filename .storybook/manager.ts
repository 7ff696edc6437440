import { addons } from '@storybook/manager-api';
import { storybookTheme } from '../tools/docs/storybook-theme.ts';

addons.setConfig({ theme: storybookTheme('light') });

// The toolbar's theme is Storybook's too, so that a dark story is not judged in a white frame.
addons.register('workshop/theme', (api) => {
  api.on('globalsUpdated', ({ userGlobals }: { userGlobals: { theme?: string } }) => {
    api.setOptions({ theme: storybookTheme(userGlobals.theme === 'dark' ? 'dark' : 'light') });
  });
});
