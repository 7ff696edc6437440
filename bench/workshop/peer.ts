// The commands beside @storybook/addon-vitest with addon-a11y, on one design system.
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { gitIn } from '../../workshop/lib/git/git.ts';
import { buildStorybook } from '../../workshop/storybook/build.ts';
import { median, table, type Figures } from '../table.ts';
import {
  STORIES_PER_COMPONENT,
  configureDefaultModes,
  configureOneMode,
  writeDesignSystem,
} from './design-system.ts';
import { timed, timedCommand, type Cost } from './timed.ts';

const VITEST = join(import.meta.dirname, 'node_modules/vitest/vitest.mjs');
const PEER = 'addon-vitest';

async function commitAll(project: string): Promise<void> {
  const git = gitIn(project);
  await git('init', '--quiet');
  await git('add', '--all');
  await git('-c', 'user.name=Bench', '-c', 'user.email=bench@example.com', 'commit', '-m', 'Start');
}

export async function peerTable(scratch: string, runs: number): Promise<string> {
  const project = join(scratch, 'design-system');
  const built = join(scratch, 'design-system-built');
  const stories = writeDesignSystem(project);
  await commitAll(project);
  appendFileSync(join(project, 'src/RadixTabs.jsx'), '// An edit, for --changed.\n');
  await buildStorybook(project, built, { stats: true });

  const ready = ['--storybook', built];
  const peer = (): Promise<Cost> =>
    timed(project, [VITEST, 'run'], `${stories} passed (${stories})`);
  const playsAndAxe = (...args: string[]): Promise<Cost> => {
    configureOneMode(project);
    return timedCommand(project, ['check', '--checks', 'play,axe', ...args], `${stories} passed`);
  };
  const inDefaultModes = (args: string[], expected: string): Promise<Cost> => {
    configureDefaultModes(project);
    return timedCommand(project, [...args, ...ready], expected);
  };
  const contenders: Record<string, () => Promise<Cost>> = {
    [PEER]: peer,
    'Plays and axe, one mode': () => playsAndAxe(...ready),
    'The same, with the build': () => playsAndAxe(),
    'Every check, default modes': () => inDefaultModes(['check'], `${stories} stories:`),
    'The same, with --changed after an edit to one component': () =>
      inDefaultModes(['check', '--changed', 'HEAD'], `took ${STORIES_PER_COMPONENT} of ${stories}`),
    'Review, default modes, no base': () => inDefaultModes(['review'], ' pictures in '),
  };

  // Its first run fills Vite's cache of dependencies, and may fail a file as Vite reloads for them.
  await timed(project, [VITEST, 'run'], 'Duration');
  const seconds = new Map(Object.keys(contenders).map((name): [string, number[]] => [name, []]));
  // Interleaved, so that a slow spell of the machine falls on all of them alike.
  for (let round = 0; round < runs; round++) {
    for (const [name, run] of Object.entries(contenders))
      seconds.get(name)?.push((await run()).seconds);
  }
  const ofPeer = median(seconds.get(PEER) ?? []);
  const rows = [...seconds]
    .filter(([name]) => name !== PEER)
    .map(([name, own]): [string, Figures] => [name, { ours: median(own), [PEER]: ofPeer }]);
  return `${stories} stories, in seconds\n\n${table(['ours', PEER], [PEER], rows)}`;
}
