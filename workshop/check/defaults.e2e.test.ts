// With no option set, a pass means checked, and a run harms nothing.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { WebSocketServer } from 'ws';
import { readJson, workshop } from '../fixtures/command.ts';
import { folderWith } from '../fixtures/folders.ts';
import { serverWith } from '../fixtures/server.ts';
import { storybookFiles } from '../fixtures/storybook-files.ts';
import { filesIn } from '../lib/files.ts';
import { listen } from '../lib/listen.ts';

const ONE_MODE = { 'workshop.config.js': "export default { modes: [{ name: 'light' }] }" };
const page = (body) =>
  `<!doctype html><html lang="en"><title>A</title><main><h1>A</h1>${body}</main>`;

/** Names that differ in more than a number, which would make them rows of one kind. */
const names = (amount) =>
  Array.from({ length: amount }, (_, at) =>
    String(at).replace(/\d/g, (digit) => 'abcdefghij'[digit]),
  );

async function checkPage(body, checks, { place = 'p.html', more = [] } = {}) {
  const project = folderWith({ ...ONE_MODE, 'p.html': page(body) });
  const ran = await workshop(project, ['check', '--page', place, '--checks', checks, ...more]);
  const [story] = readJson(project, 'check-report/report.json').stories;
  const errors = story.findings.filter(({ severity }) => severity === 'error');
  return { ...ran, project, story, errors, rules: [...new Set(errors.map(({ rule }) => rule))] };
}

const outputOf = (folder) =>
  filesIn(folder)
    .map((file) => readFileSync(join(folder, file), 'latin1'))
    .join();

describe('what was not looked at does not pass:', () => {
  test('the 17th control', async () => {
    const buttons = names(16).map((name) => `<button>${name}</button>`);
    const last = '<button onmousedown="this.after(`Saved`)">Save</button>';
    expect((await checkPage(buttons.join('') + last, 'keyboard')).rules).toEqual(['button-keys']);
  });

  test('a row that lacks the key handler of those before it', async () => {
    const row = (at, more = '') =>
      `<p role="button" tabindex="0" onclick="this.append('!')" ${more}>Row ${at}</p>`;
    const keys = 'onkeydown="if (/Enter| /.test(event.key)) { this.click(); return false }"';
    expect((await checkPage(row(1, keys) + row(2), 'keyboard')).errors[0].target).toContain(
      'Row 2',
    );
  });

  test('the ninth section, and a section within a section within a section', async () => {
    const section = (name, inside) => `<details><summary>${name}</summary>${inside}</details>`;
    const deep = section('Figs', section('Plums', section('Dates', '<input>')));
    const sections = names(8).map((name) => section(name, 'Text'));
    expect((await checkPage(sections.join('') + deep, 'axe,keyboard')).rules).toEqual(['label']);
  });

  test('the inside of a closed shadow root', async () => {
    const script =
      "document.querySelector('div').attachShadow({ mode: 'closed' }).innerHTML = '<input>'";
    expect((await checkPage(`<div></div><script>${script}</script>`, 'axe')).rules).toEqual([
      'label',
    ]);
  });

  test('what a style sheet of another host shows on hover', async () => {
    const css = 'p a { display: none } p:hover a { display: inline }';
    const other = await serverWith((_, reply) =>
      reply.setHeader('content-type', 'text/css').end(css),
    );
    const body = `<link rel="stylesheet" href="${other}"><p>Figs <a href="/edit">Edit</a></p>`;
    const place = await serverWith((_, reply) =>
      reply.setHeader('content-type', 'text/html').end(page(body)),
    );
    expect((await checkPage('', 'keyboard', { place })).rules).toEqual(['hover-only']);
  });

  test('a story past the limit, which says what to do', async () => {
    const { errors, code } = await checkPage(
      names(501)
        .map((name) => `<button>${name}</button>`)
        .join(''),
      'keyboard',
    );
    expect(errors).toMatchObject([
      { rule: 'check-broken', message: expect.stringContaining('Split it') },
    ]);
    expect(code).toBe(1);
  });

  test.each(['<script src="gone.js"></script>', '<link rel="stylesheet" href="gone.css">'])(
    'a page without its %s',
    async (tag) => {
      const { errors } = await checkPage(tag, 'axe');
      expect(errors).toMatchObject([
        { rule: 'not-drawn', message: expect.stringMatching(/gone\.\w+ did not load/) },
      ]);
    },
  );
});

test('a flood of messages is cut short, and does not hide an error', async () => {
  const script =
    "for (let at = 0; at < 20000; at++) console.warn(at + ' '.padEnd(900, 'x')); throw new Error('No figs')";
  const { story, rules } = await checkPage(`<script>${script}</script>`, 'console');
  expect(story.findings).toHaveLength(22);
  expect(rules).toEqual(['uncaught-error']);
});

test('a button that throws is an error, unless a request that was refused is the cause', async () => {
  const server = await serverWith((_, reply) =>
    reply
      .setHeader('content-type', 'text/html')
      .end(
        page(
          `<button onclick="fetch('/figs', { method: 'POST' })">Save</button><button onclick="figs.sort()">Sort</button>`,
        ),
      ),
  );
  const { story } = await checkPage('', 'console,keyboard', { place: server });
  expect(story.findings.filter(({ rule }) => rule === 'uncaught-error')).toMatchObject([
    {
      severity: 'error',
      message: expect.stringContaining('figs is not defined'),
      steps: ['Focus <button> "Sort"', 'Enter'],
    },
    { severity: 'note', message: expect.stringContaining('refused') },
  ]);
});

test('presses write nothing to the page’s own host, and Storybook’s channel still works', async () => {
  const body = `<script>
      const open = (path) => new WebSocket('ws://' + location.host + path);
      const [orders, channel] = [open('/orders'), open('/storybook-server-channel')];
      const worker = new Worker('/worker.js');
      // The page is not ready until all three have been heard from.
      fetch('/connected');
    </script>
    <button onclick="fetch('/figs', { method: 'DELETE' }).catch(() => {}); navigator.sendBeacon('/beacon');
      orders.send('cancel'); worker.postMessage(0); channel.send('pong'); fetch('/read')">Delete</button>`;
  const worker =
    "const socket = new WebSocket('ws://' + location.host + '/worker'); onmessage = () => socket.send('cancel')";
  const received = new Set();
  let onConnected;
  const connected = new Promise((resolve) => (onConnected = resolve));
  const server = createServer(async ({ method, url }, reply) => {
    if (method !== 'GET' || url === '/read') received.add(`${method} ${url}`);
    if (url === '/connected') await connected;
    reply.setHeader('content-type', url === '/' ? 'text/html' : 'text/javascript');
    reply.end(url === '/' ? page(body) : worker);
  });
  const sockets = new WebSocketServer({ server }).on('connection', (socket, { url }) => {
    socket.on('message', (text) => received.add(`${text} ${url}`));
    if (sockets.clients.size === 3) onConnected();
  });
  onTestFinished(() => server.close().closeAllConnections());
  const { code } = await checkPage('', 'keyboard', {
    place: `http://127.0.0.1:${await listen(server)}/`,
  });
  expect(received).toEqual(new Set(['GET /read', 'pong /storybook-server-channel']));
  expect(code).toBe(0);
});

describe('the query of an address is in no output:', () => {
  test('--page', async () => {
    const body = '<button></button><script>console.error(location.href)</script>';
    const server = await serverWith((_, reply) =>
      reply.setHeader('content-type', 'text/html').end(page(body)),
    );
    const more = ['--accept-known', '--shard', '1/1'];
    const { said, project, story } = await checkPage('', 'console,axe', {
      place: `${server}/p?token=figs42`,
      more,
    });
    expect(story.id).toBe(`${server}/p`);
    expect(said + outputOf(project)).not.toContain('figs42');
  });

  test('--base-storybook', async () => {
    const files = storybookFiles('sb', { id: 'tag--a', tags: [] });
    const server = await serverWith(({ url }, reply) =>
      reply.end(url.includes('index.json') ? files['sb/index.json'] : ''),
    );
    const project = folderWith(files);
    const { said } = await workshop(project, [
      'review',
      '--storybook',
      'sb',
      '--base-storybook',
      `${server}/?token=figs42`,
    ]);
    expect(readJson(project, 'review/summary.json').base).toEqual({ storybook: `${server}/` });
    expect(said + outputOf(project)).not.toContain('figs42');
  });
});

test('a story’s text mentions nobody, and gives CI no orders', async () => {
  const script = 'throw new Error("Ask @figs\\n::error::Plums\\n##[error]Dates")';
  const { said, project } = await checkPage(`<script>${script}</script>`, 'console');
  expect(said).toMatch(/error::Plums[^]*error]Dates/);
  expect(said).not.toMatch(/^\s*::|##\[/m);
  expect(readFileSync(join(project, 'check-report/summary.md'), 'utf8')).toMatch(
    /Ask @(?!figs)\S+figs/,
  );
});

test('./p.html is p.html', async () => {
  const { project } = await checkPage('<button></button>', 'axe', {
    place: './p.html',
    more: ['--accept-known'],
  });
  expect((await workshop(project, ['check', '--page', 'p.html', '--checks', 'axe'])).code).toBe(0);
});
