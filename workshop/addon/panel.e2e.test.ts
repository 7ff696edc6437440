import { build } from 'esbuild';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { faintRing, plainFinding, storyWith } from '../check/report/fixtures.ts';
import { helpOfRulesIn } from '../check/report/help.ts';
import { folderWith } from '../fixtures/folders.ts';
import { check, errorsAsText } from '../node.ts';

async function bundled(entry, options) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}

test('the panel passes the checks, in both themes', async () => {
  const notes = ['<p>', '<b>'].map((target) =>
    plainFinding('color-contrast', { severity: 'note', target }),
  );
  const story = {
    ...storyWith('tag--a', faintRing(), ...notes),
    tabStops: { selectors: ['a', 'b'] },
  };
  const standIn = resolve('workshop/addon/fixtures/storybook-stand-in.ts');
  const script = await bundled('workshop/addon/fixtures/panel-page.tsx', {
    minify: true,
    alias: { 'storybook/internal/manager-api': standIn, 'storybook/internal/theming': standIn },
    define: {
      PANEL_CSS: JSON.stringify(await bundled('workshop/addon/manager/panel.css')),
      RESULT: JSON.stringify({ story, rules: helpOfRulesIn([story]), isOutdated: false }),
    },
  });
  const modes = [{ name: 'light' }, { name: 'dark', media: { 'prefers-color-scheme': 'dark' } }];
  const cwd = folderWith({
    'workshop.config.js': `export default ${JSON.stringify({ modes })}`,
    'panel.js': script,
    'panel.html': `<!doctype html><html lang="en"><meta charset="utf-8"><title>Panel</title>
      <main><h1>Panel</h1><div></div></main><script src="panel.js"></script>
      <script>setTimeout(() => document.querySelector('main > div > div').shadowRoot.querySelector('.choice').click(), 200)</script>`,
  });
  const [result] = (await check({ cwd, pages: ['panel.html'], inlinePictures: true })).stories;
  expect(errorsAsText(result)).toBe('');
  // The last of these is a link in the finding that has been opened.
  expect(result.tabStops.selectors).toEqual(
    expect.arrayContaining([expect.stringMatching(/ >>> a$/)]),
  );
});
