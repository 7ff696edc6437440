// Each way in which a page can send something, against servers of the test's own.
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { serverWith } from '../fixtures/server.ts';
import { launch } from './launch.ts';

const browser = await launch('chromium');
afterAll(() => browser.close());

const POST = `(url) => fetch(url, { method: 'POST', mode: 'no-cors' }).then(() => 'sent', () => 'refused')`;
const ANSWERS = `onmessage = async ({ data, ports }) => ports[0].postMessage(await (${POST})(data))`;
const MOCKS = `onactivate = () => clients.claim(); onfetch = (event) => event.respondWith(new Response('mocked'))`;
const ASK = `(to, url, ...origin) => new Promise((resolve) => {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = ({ data }) => resolve(data);
  to.postMessage(url, ...origin, [port2]);
})`;

async function openPage() {
  const received = [];
  const elsewhere = await serverWith(({ method, url }, response) => {
    received.push(`${method} ${url}`);
    response.end();
  });
  const own = await serverWith(({ url }, response) => {
    const isScript = url.endsWith('.js');
    response.setHeader('content-type', isScript ? 'text/javascript' : 'text/html');
    if (url === '/mock.js') return response.end(MOCKS);
    response.end(isScript ? ANSWERS : `<!doctype html><body><script>${ANSWERS}</script>`);
  });
  const tab = await browser.newTab({ script: '', host: new URL(own).host });
  onTestFinished(() => tab.close());
  await tab.open(own);
  await tab.evaluate(
    `document.readyState === 'complete' || new Promise((done) => onload = () => done())`,
  );
  return { tab, own, elsewhere, received };
}

const SENDERS = {
  'the page': () => `window.send = ${POST}`,
  'a worker': () =>
    `{ const worker = new Worker('/worker.js'); window.send = (url) => (${ASK})(worker, url) }`,
  'a service worker': () => `
    await navigator.serviceWorker.register('/worker.js');
    const { active } = await navigator.serviceWorker.ready;
    window.send = (url) => (${ASK})(active, url)`,
  'a frame of another site': (own) => `
    const frame = document.createElement('iframe');
    frame.src = '${own.replace('127.0.0.1', 'localhost')}';
    await new Promise((done) => { frame.onload = done; document.body.append(frame) });
    window.send = (url) => (${ASK})(frame.contentWindow, url, '*')`,
};

test.each(Object.entries(SENDERS))('%s can post only while the guard is off', async (_, setUp) => {
  const { tab, own, elsewhere, received } = await openPage();
  await tab.evaluate(`(async () => { ${setUp(own)} })()`);
  expect(await tab.evaluate(`send('${elsewhere}/before')`)).toBe('sent');
  await tab.setGuard(true);
  expect(await tab.evaluate(`send('${elsewhere}/guarded')`)).toBe('refused');
  expect(await tab.evaluate(`send('${own}/guarded')`)).toBe('refused');
  await tab.setGuard(false);
  expect(await tab.evaluate(`send('${elsewhere}/after')`)).toBe('sent');
  expect(received).toEqual(['POST /before', 'POST /after']);
});

test('a service worker still answers a post itself, as Mock Service Worker does', async () => {
  const { tab } = await openPage();
  await tab.evaluate(`(async () => {
    navigator.serviceWorker.register('/mock.js');
    await new Promise((done) => navigator.serviceWorker.oncontrollerchange = done);
  })()`);
  await tab.setGuard(true);
  expect(
    await tab.evaluate("fetch('/figs', { method: 'POST' }).then((reply) => reply.text())"),
  ).toBe('mocked');
});

test('a form that is sent to a new window goes nowhere', async () => {
  const { tab, elsewhere, received } = await openPage();
  await tab.setGuard(true);
  await tab.evaluate(`
    document.body.innerHTML = '<form method="post" target="popup" action="${elsewhere}/form"></form>';
    window.popup = open('', 'popup');
    document.forms[0].submit();`);
  await expect.poll(() => tab.evaluate('popup.closed'), { timeout: 30_000 }).toBe(true);
  expect(received).toEqual([]);
});
