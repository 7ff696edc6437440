import { expect, test } from 'vitest';
import { DEFAULT_CONFIG } from './config.ts';
import { folderWith } from './fixtures/folders.ts';
import { loadConfig } from './load-config.ts';

const load = (config) =>
  loadConfig(folderWith({ 'workshop.config.ts': `export default ${config}` }));

test('needs no file', async () => {
  expect(await loadConfig(folderWith())).toEqual(DEFAULT_CONFIG);
});

test('reads TypeScript, and a time with no zone as UTC', async () => {
  expect(await load('{ now: "2030-01-02T03:04" as string, strict: true }')).toEqual({
    ...DEFAULT_CONFIG,
    now: Date.UTC(2030, 0, 2, 3, 4),
    strict: true,
  });
});

test.each([
  ['{ stirct: true }', 'stirct'],
  ['{ modes: [] }', 'at least one mode'],
  ['{ modes: [{ name: "a" }, { name: "A" }] }', 'the same name'],
  ['{ modes: [{ name: "../a" }] }', 'modes.0.name'],
  ['{ modes: [{ name: "a", media: { "forced-colors": true } }] }', 'modes.0.media.forced-colors'],
  ['{ now: "soon" }', 'Give a date'],
  ['{ modes: [', 'workshop.config.ts did not load'],
])('refuses %s', async (config, cause) => {
  await expect(load(config)).rejects.toThrow(cause);
});
