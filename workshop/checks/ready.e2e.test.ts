import { createServer } from 'node:http';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { launch } from '../browser/launch.ts';
import { DEFAULT_CONFIG } from '../config.ts';
import { builtFixtures } from '../fixtures/build.ts';
import { checkIn, configured } from '../fixtures/check.ts';
import { readJson, workshop } from '../fixtures/command.ts';
import { listen } from '../listen.ts';
import { StorySession } from '../storybook/session.ts';
import { openSource } from '../storybook/source.ts';

const storybook = builtFixtures('engine');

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
    const session = new StorySession(launched, DEFAULT_CONFIG);
    const neighbours = stories.filter(({ title }) => title === 'Neighbours');
    const plays = [];
    for (const story of neighbours) plays.push(await session.open(story, DEFAULT_CONFIG.modes[0]));
    expect(plays.map((play) => play.error ?? play.status)).toEqual(['passed', 'passed']);
  });
});

describe('each mode is a fresh load', () => {
  const modes = [
    { name: 'light' },
    { name: 'narrow', viewport: { width: 320 } },
    { name: 'dark', globals: { theme: 'dark' } },
  ];

  test('for check', async () => {
    const { stories } = await checkIn(configured({ modes }), storybook, ['--only', 'Modes']);
    const errors = Object.entries(stories).map(([name, { findings }]) => [
      name,
      findings
        .filter(({ severity }) => severity === 'error')
        .map(({ rule, mode }) => `${rule} in ${mode}`),
    ]);
    expect(Object.fromEntries(errors)).toEqual({
      'throws-in-the-dark': ['not-drawn in dark'],
      'throws-when-narrow': ['not-drawn in narrow'],
      'mounts-in-its-play': ['color-contrast in dark'],
      'unlabelled-in-the-dark': ['label in dark'],
      'remembers-being-narrow': [],
      'plays-only-in-the-light': ['color-contrast in dark'],
      'mounts-and-plays-only-in-the-light': [],
      'click-throws-in-the-dark': ['uncaught-error in dark'],
    });
    expect(stories['plays-only-in-the-light'].notChecked).toEqual([
      { check: 'play', mode: 'dark', reason: expect.stringContaining('and then switched') },
    ]);
    expect(stories['mounts-and-plays-only-in-the-light'].notChecked).toContainEqual({
      check: 'axe',
      mode: 'dark',
      reason: expect.stringContaining('could not be shown in this mode'),
    });
  });

  test('for review, which keeps no picture of an error page or of another mode', async () => {
    const project = configured({ modes });
    const { code } = await workshop(project, [
      'review',
      '--storybook',
      storybook,
      '--only',
      'Modes',
    ]);
    const { failed } = readJson(project, 'review/summary.json');
    expect(failed.map(({ story, error }) => [story, /mode "(\w+)"/.exec(error)[1]])).toEqual([
      ['Throws In The Dark', 'dark'],
      ['Throws When Narrow', 'narrow'],
      ['Mounts And Plays Only In The Light', 'dark'],
      ['Click Throws In The Dark', 'dark'],
    ]);
    expect(code).toBe(1);
  });
});
