import { expect, test } from 'vitest';
import { DEFAULT_CONFIG } from '../contract/config.ts';
import { folderWith } from '../fixtures/folders.ts';
import { loadConfig } from './config-file.ts';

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

test('takes a level for a basis, a rule of ours and a rule of axe’s', async () => {
  const rules = { advice: 'note', 'tab-order': 'error', 'color-contrast': 'off' };
  expect((await load(JSON.stringify({ rules }))).rules).toEqual(rules);
});

test.each([
  ['{ stirct: true }', 'stirct'],
  ['{ modes: [] }', 'at least one mode'],
  ['{ modes: [{ name: "a" }, { name: "A" }] }', 'the same name'],
  ['{ modes: [{ name: "../a" }] }', 'modes.0.name'],
  ['{ modes: [{ name: "a", media: { "forced-colors": true } }] }', 'modes.0.media.forced-colors'],
  ['{ isolate: true }', 'isolate'],
  ['{ rules: { apg: "warn" } }', 'rules.apg'],
  ['{ now: "soon" }', 'Give a date'],
  ['{ build: "ng run app:build-storybook" }', 'Say with {out}'],
  ['{\n<<<<<<< HEAD\n}', 'workshop.config.ts has git conflict markers, from line 2'],
  ['{ modes: [', 'workshop.config.ts did not load'],
])('refuses %s', async (config, cause) => {
  await expect(load(config)).rejects.toThrow(cause);
});

test.each([
  ['ts', 'export default { strict: true }'],
  ['mjs', 'export default Promise.resolve({ strict: true })'],
  ['js', 'export const strict = true'],
  ['cjs', 'module.exports = { strict: true }'],
  ['cts', 'export = { strict: true }'],
])('reads a .%s file that says %s', async (ending, text) => {
  const project = folderWith({ [`workshop.config.${ending}`]: text });
  expect((await loadConfig(project)).strict).toBe(true);
});

test('an empty object may be exported on purpose', async () => {
  expect(await load('{}')).toEqual(DEFAULT_CONFIG);
});

test.each([
  ['ts', '', 'gives no settings'],
  ['ts', 'const config = { strict: true };', 'gives no settings'],
  ['mjs', 'const config = { strict: true }; export {};', 'gives no settings'],
  ['js', 'export default undefined', 'gives no settings'],
  ['js', 'export default () => ({ strict: true })', 'gives no settings'],
  ['ts', 'export const config = { strict: true }', '"config"'],
  ['json', '{ "strict": true }', 'workshop.config.json is not read'],
])('does not pass over a .%s file that says %j', async (ending, text, cause) => {
  const project = folderWith({ [`workshop.config.${ending}`]: text });
  await expect(loadConfig(project)).rejects.toThrow(cause);
});
