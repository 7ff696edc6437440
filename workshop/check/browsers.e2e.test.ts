// What must hold of the engine in every browser.
import { createServer } from 'node:http';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { launch } from '../browser/launch.ts';
import { DEFAULT_CONFIG } from '../contract/config.ts';
import { builtFixtures } from '../fixtures/build.ts';
import { checkIn, configured } from '../fixtures/check.ts';
import { readJson } from '../fixtures/command.ts';
import { folderWith } from '../fixtures/folders.ts';
import { listen } from '../lib/listen.ts';
import { Session } from '../session/session.ts';
import { readSettings } from '../storybook/settings.ts';
import { openSource } from '../storybook/source.ts';

const storybook = await builtFixtures('engine');

const TYPES = { js: 'text/javascript', css: 'text/css', html: 'text/html' };
const server = createServer(({ url }, reply) => {
  if (url === '/never') return;
  const type = TYPES[url.split('.')[1]] ?? 'text/plain';
  const answer = () =>
    reply
      .writeHead(200, { 'access-control-allow-origin': '*', 'content-type': type })
      .end('/* Figs */');
  setTimeout(answer, url.startsWith('/slow') ? 1500 : 0);
});
const elsewhere = `http://127.0.0.1:${await listen(server)}`;
afterAll(() => server.close().closeAllConnections());

describe.each(['chromium', 'firefox', 'webkit'])('in %s', (browser) => {
  test('a story is judged once its requests, timers and animations have run', async () => {
    const project = configured({ modes: [{ name: 'light', globals: { elsewhere } }] });
    const args = ['--only', 'Ready', '--checks', 'play,console,axe', '--browser', browser];
    const { errors, stories, said } = await checkIn(project, storybook, args);
    expect(errors).toEqual({
      timer: ['label'],
      'timer-past-the-limit': [],
      'timer-within-its-delay': ['label'],
      interval: ['label'],
      fetch: ['label'],
      import: ['label'],
      stylesheet: ['label'],
      'timer-then-request-then-timer': ['label'],
      'request-with-a-time-limit': [],
      'time-limit-beside-a-quiet-loop': [],
      'loads-for-ever': [],
      'throws-late': ['uncaught-error'],
      'may-throw-late': [],
      'crashes-late': ['not-drawn'],
      'leaves-at-once': ['page-lost'],
      'leaves-late': ['page-lost'],
      'fades-in': [],
      'spins-for-ever': ['label'],
      'play-ends-on-a-toast': ['label'],
      'delay-outlasts-the-toast': [],
      'play-ends-in-a-transition': [],
      'play-outlasts-a-stall': [],
      'play-keeps-up-with-an-animation': [],
    });
    expect(stories['loads-for-ever']).toMatchObject({
      status: 'passed',
      notChecked: [{ reason: expect.stringContaining(`still loading ${elsewhere}/never`) }],
    });
    expect(stories['fades-in'].findings).toEqual([]);
    expect(said).toContain('not checked');
  });

  test('a story finds nothing that the last one in its tab left', async () => {
    const { stories, close } = await openSource(storybook);
    onTestFinished(close);
    const launched = await launch(browser);
    onTestFinished(() => launched.close());
    const session = new Session({
      browser: launched,
      config: DEFAULT_CONFIG,
      isChromatic: false,
      readSettings,
    });
    const neighbours = stories.filter(({ title }) => title === 'Neighbours');
    const plays = [];
    for (const story of neighbours) plays.push(await session.open(story, DEFAULT_CONFIG.modes[0]));
    expect(plays.map((play) => play.error ?? play.status)).toEqual(['passed', 'passed']);
  });
});

test('known errors of a mode that Firefox cannot show outlast --accept-known there, as do its waivers', async () => {
  const project = folderWith();
  const args = [
    '--only',
    'engine--one-rule-off',
    '--only',
    'engine--waived-in-forced-colors',
    '--checks',
    'axe,focus',
    '--accept-known',
  ];
  await checkIn(project, storybook, args);
  const { errors } = await checkIn(project, storybook, [...args, '--browser', 'firefox']);
  expect(errors['waived-in-forced-colors']).toEqual([]);
  const { stories } = readJson(project, 'workshop-known.json');
  expect(Object.keys(stories)).toEqual(['engine--one-rule-off']);
  expect(stories['engine--one-rule-off'].errors).toContainEqual(
    expect.objectContaining({ mode: 'forced-colors', browsers: ['chromium'] }),
  );
});
