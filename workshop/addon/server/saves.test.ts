import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { reachOf } from './saves.ts';

const moduleAt = (file, ...importers) => ({
  id: file,
  file: resolve(file),
  importers: new Set(importers),
});

const app = moduleAt('/virtual:/@storybook/builder-vite/vite-app.js');
const list = moduleAt('/virtual:/@storybook/builder-vite/storybook-stories.js', app);

test('a save reaches the stories that import the file, through a cycle too', () => {
  const lamp = moduleAt('lamp.js', moduleAt('lamp.stories.js', list));
  const bulb = moduleAt('bulb.js', lamp);
  lamp.importers.add(bulb);
  expect(['./lamp.stories.js', './tag.stories.js'].map(reachOf([bulb]))).toEqual([true, false]);
});

test('a save of what the preview imports reaches every story', () => {
  const tokens = moduleAt('tokens.css', moduleAt('.storybook/preview.js', app));
  expect(reachOf([tokens])('./tag.stories.js')).toBe(true);
});
