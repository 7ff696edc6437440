// What a picture holds, and what is made of it. One build is both sides, so nothing else is built.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { builtFixtures } from '../../fixtures/build.ts';
import { checkIn, configured } from '../../fixtures/check.ts';
import { readJson, workshop } from '../../fixtures/command.ts';
import { serverWith } from '../../fixtures/server.ts';
import { serve } from '../../storybook/source.ts';

const storybook = await builtFixtures('pictures');
const NARROW = { name: 'narrow', viewport: { width: 320 } };

async function review(component, modes = [{ name: 'light' }]) {
  const { root, close } = await serve(storybook);
  onTestFinished(close);
  const project = configured({ modes });
  const sides = ['--storybook', `${root}?edited`, '--base-storybook', root];
  const ran = await workshop(project, [
    'review',
    ...sides,
    '--only',
    component,
    '--fail-on-change',
  ]);
  const summary = readJson(project, 'review/summary.json');
  expect(summary.failed).toEqual([]);
  const named = (list) =>
    summary[list].map(({ storyId, mode, part }) =>
      [storyId.replace(/.*--/, ''), mode, part].filter(Boolean).join('.'),
    );
  const bytes = (id) => readFileSync(join(project, `review/pictures/${id}.png`));
  return { ...ran, summary, named, bytes };
}

test('whatever a person would see is in the picture', async () => {
  const elsewhere = await serverWith(({ url }, response) => {
    const svg = `<svg xmlns="http://www.w3.org/2000/svg"><rect width="9" height="9" fill="${/\w+/.exec(url)}"/></svg>`;
    setTimeout(() => response.setHeader('content-type', 'image/svg+xml').end(svg), 1000);
  });
  const { named, said } = await review('Edited', [{ name: 'light', globals: { elsewhere } }]);
  expect(named('changed')).toEqual([
    'footer.light',
    'slow-background.light',
    'after-a-timer.light',
    'while-in-view.light',
    'skipped-until-near.light',
    'control-far-down.hover',
    'control-far-down.focus',
    'below-the-fold-of-a-pane.light.pane 1',
    'corner-of-a-nested-pane.light.pane 2',
    'foot-of-a-frame.light.pane 1',
  ]);
  expect(named('removed')).toEqual(['newly-disabled.light']);
  expect(said).toContain('edited--newly-disabled is skipped now and was not in the base');
});

test('what moves is held still, and whatever cannot be compared is named', async () => {
  const { named, summary, said } = await review('Endless');
  expect(named('changed')).toEqual([
    'gif.light',
    'svg-that-fades-in.light',
    'headline-over-a-gif.light',
    'frame-loop.light',
  ]);
  expect(named('uncompared')).toEqual([
    'later-frame.light',
    'svg-image.light',
    'svg-that-pulses.light',
    'later-keyframe.light',
    'virtual-list.light.pane 1',
    'virtual-page.light',
    'foreign-frame.light',
  ]);
  expect(named('unsteady')).toEqual(['counter.light']);
  expect(summary.unsteady[0].movingParts[0].x).toBeGreaterThan(40);
  expect(said).toMatch(/needs a verdict.*\n {2}endless--counter/);
});

test.each(['counter', 'virtual-list'])('the gate does not pass the story %s', async (story) => {
  expect((await review(`endless--${story}`)).code).toBe(1);
});

test('a chart on a tall page is photographed at its end, in every mode', async () => {
  const { named, bytes, code } = await review('Chart', [{ name: 'light' }, NARROW]);
  expect([code, named('unsteady')]).toEqual([0, []]);
  for (const mode of ['light', 'narrow'])
    expect(bytes(`chart--growing.${mode}`).equals(bytes(`chart--grown.${mode}`))).toBe(true);
});

test('a story’s own modes and Chromatic’s settings hold in the review', async () => {
  const { named, bytes, code } = await review('Settings', [{ name: 'light' }, NARROW]);
  expect(named('unchanged').slice(0, 5)).toEqual([
    'own-modes.light',
    'own-modes.faint',
    'chromatic-modes.light',
    'chromatic-modes.narrow',
    'chromatic-modes.faint-phone',
  ]);
  const faint = bytes('settings--own-modes.faint');
  expect(faint.equals(bytes('settings--own-modes.light'))).toBe(false);
  expect(faint.equals(bytes('settings--chromatic-modes.faint-phone'))).toBe(false);
  expect([code, named('changed')]).toEqual([0, []]);
});

test('a story’s own modes are checked too', async () => {
  const project = configured({ modes: [{ name: 'light' }, NARROW] });
  const args = ['--only', 'settings--own-modes', '--checks', 'axe'];
  const { stories } = await checkIn(project, storybook, args);
  expect(stories['own-modes'].findings).toMatchObject([{ rule: 'color-contrast', mode: 'faint' }]);
});
