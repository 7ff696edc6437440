// Writes the Storybook 10 project that the command and its peer both check.
import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { launchOptions } from '../../workshop/browser/launch-options.ts';
import { save } from '../../workshop/lib/files.ts';
import { COMPONENTS, type Component } from './components.ts';

export const STORIES_PER_COMPONENT = 4;
const PACKAGES = join(import.meta.dirname, 'node_modules');

const sourceOf = ({ name, imports, jsx }: Component): string => `${imports}

export function ${name}({ label, isDisabled, onAction }) {
  return ${jsx};
}
`;

function storiesOf({ name, clicks }: Component, title: string): string {
  const play = clicks
    ? `await userEvent.click((await canvas.findAllByRole('${clicks}'))[0]);`
    : 'await expect(canvasElement).not.toBeEmptyDOMElement();';
  return `import { expect, fn } from 'storybook/test';
import { ${name} } from './${name}.jsx';

export default { title: '${title}', component: ${name}, args: { label: 'Fruit', onAction: fn() } };

export const Default = {};
export const LongText = { args: { label: 'Fruit that is in season from June until October' } };
export const Disabled = { args: { isDisabled: true } };
export const Played = { play: async ({ canvas, canvasElement, userEvent }) => { ${play} } };
`;
}

const MAIN = {
  framework: '@storybook/react-vite',
  stories: ['../src/*.stories.jsx'],
  addons: ['@storybook/addon-a11y', '@storybook/addon-vitest'],
  core: { disableTelemetry: true },
};

const vitestConfig = (): string => `
import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';

export default {
  plugins: [storybookTest()],
  esbuild: { jsx: 'automatic' },
  server: { fs: { allow: ['.', ${JSON.stringify(PACKAGES)}] } },
  test: {
    browser: {
      enabled: true,
      headless: true,
      provider: playwright({ launchOptions: ${JSON.stringify(launchOptions())} }),
      instances: [{ browser: 'chromium' }],
    },
  },
};`;

export function configureOneMode(project: string): void {
  save(project, 'workshop.config.js', 'export default { modes: [{ name: "default" }] };');
}

export function configureDefaultModes(project: string): void {
  rmSync(join(project, 'workshop.config.js'), { force: true });
}

/** Gives the number of stories. The components are used in turn until there are `files` files. */
export function writeDesignSystem(project: string, files = COMPONENTS.length): number {
  for (const component of COMPONENTS)
    save(project, `src/${component.name}.jsx`, sourceOf(component));
  const inTurn = Array.from({ length: Math.ceil(files / COMPONENTS.length) }, () => COMPONENTS);
  for (const [at, component] of inTurn.flat().slice(0, files).entries()) {
    const title = `${component.name}${at}`;
    save(project, `src/${title}.stories.jsx`, storiesOf(component, title));
  }
  save(project, '.storybook/main.js', `export default ${JSON.stringify(MAIN)};`);
  save(project, '.storybook/preview.js', 'export default {};');
  save(project, 'vite.config.js', "export default { esbuild: { jsx: 'automatic' } };");
  save(project, 'vitest.config.js', vitestConfig());
  save(project, 'package.json', '{ "type": "module" }');
  save(project, '.gitignore', 'node_modules\ncheck-report\nreview\nworkshop.config.js\n');
  symlinkSync(PACKAGES, join(project, 'node_modules'), 'junction');
  return files * STORIES_PER_COMPONENT;
}
