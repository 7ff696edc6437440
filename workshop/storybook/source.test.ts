import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../fixtures/folders.ts';
import { serverWith } from '../fixtures/server.ts';
import { indexOf, storybookFiles } from '../fixtures/storybook-files.ts';
import { composedInConfig } from './composed.ts';
import { openSource } from './source.ts';

const INDEX = JSON.stringify(indexOf({ id: 'tag--plain' }));
const redirect = (reply, location) => reply.writeHead(301, { location }).end();

test('keeps the query of a URL, less what chooses a story', async () => {
  const origin = await serverWith(({ url }, reply) =>
    url.includes('key=a%2Bb') ? reply.end(INDEX) : reply.writeHead(401).end(),
  );
  const { stories } = await openSource(`${origin}/sb/index.html?path=/story/x--y&key=a%2Bb`);
  expect(stories[0].url).toBe(`${origin}/sb/iframe.html?key=a%2Bb&id=tag--plain&viewMode=story`);
});

test('follows a Storybook that has moved', async () => {
  const origin = await serverWith(({ url }, reply) =>
    url.startsWith('/v2/') ? reply.end(INDEX) : redirect(reply, '/v2/index.json'),
  );
  expect((await openSource(`${origin}?key=1`)).stories[0].url).toContain('/v2/iframe.html?key=1&');
});

test.each([
  [
    'answers 500.\n\nUnable to index ./b.stories.js:\n  Error: Unexpected token',
    (_, reply) =>
      reply.writeHead(500).end('Unable to index ./b.stories.js:\n  Error: Unexpected token'),
  ],
  [
    '/iframe and drops the query',
    (url, reply) => (url.includes('iframe.html') ? redirect(reply, '/iframe') : reply.end(INDEX)),
  ],
  [
    '/login. If that asks for a login',
    (url, reply) => (url === '/login' ? reply.end('<html>') : redirect(reply, '/login')),
  ],
  [
    'Its iframe.html answers 404.',
    (url, reply) => (url === '/index.json' ? reply.end(INDEX) : reply.writeHead(404).end()),
  ],
  ['Its index.json has git conflict markers', (_, reply) => reply.end('{\n<<<<<<< HEAD\n')],
])('passes on the cause: %j', async (cause, answer) => {
  const origin = await serverWith(({ url }, reply) => answer(url, reply));
  await expect(openSource(origin)).rejects.toThrow(cause);
});

const REFS = { ds: { title: 'Design system', url: 'https://ds.example' }, old: { disable: true } };

async function openFolderWith(files) {
  const folder = folderWith({ ...storybookFiles('sb', { id: 'tag--plain' }), ...files });
  const source = await openSource(join(folder, 'sb'));
  source.close();
  return source;
}

test('names the Storybooks that a built one composes', async () => {
  const page = `<script>window['REFS'] = ${JSON.stringify(REFS, null, 2)};\nwindow.a = {\n};</script>`;
  const { composed } = await openFolderWith({ 'sb/index.html': page });
  expect(composed).toEqual(['Design system (https://ds.example)']);
});

test.each([
  [JSON.stringify(REFS), 'Design system (https://ds.example)'],
  [`() => (${JSON.stringify(REFS)})`, 'Design system (https://ds.example)'],
  ['notDefined', 'any that `refs` names in'],
])('names those of a config whose refs are %s', async (refs, name) => {
  const project = folderWith({ '.storybook/main.ts': `export default { refs: ${refs} }` });
  expect(await composedInConfig(project)).toEqual([expect.stringContaining(name)]);
});

test('a build is known by its code, and not by when it was made', async () => {
  const fingerprint = async (code, time) =>
    (await openFolderWith({ 'sb/assets/a.js': code, 'sb/project.json': time })).fingerprint();
  expect(await fingerprint('a', '1')).toBe(await fingerprint('a', '2'));
  expect(await fingerprint('a', '1')).not.toBe(await fingerprint('b', '1'));
});
