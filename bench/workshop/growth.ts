// How time and memory grow with ten times the stories.
import { join } from 'node:path';
import { buildStorybook } from '../../workshop/storybook/build.ts';
import { table, type Figures } from '../table.ts';
import { STORIES_PER_COMPONENT, configureOneMode, writeDesignSystem } from './design-system.ts';
import { timedCommand, type Cost } from './timed.ts';

async function costOf(scratch: string, stories: number): Promise<Cost> {
  const project = join(scratch, `growth-${stories}`);
  writeDesignSystem(project, stories / STORIES_PER_COMPONENT);
  configureOneMode(project);
  await buildStorybook(project, join(project, 'built'), {});
  const args = ['check', '--storybook', 'built', '--checks', 'play'];
  return timedCommand(project, args, `${stories} passed`);
}

export async function growthTable(scratch: string): Promise<string> {
  const few = await costOf(scratch, 200);
  const many = await costOf(scratch, 2000);
  const row = (name: string, of: keyof Cost): [string, Figures] => [
    name,
    { '2,000 stories': many[of], '200 stories': few[of] },
  ];
  return table(
    ['2,000 stories', '200 stories'],
    ['200 stories'],
    [row('Time (s)', 'seconds'), row('Peak memory (MB)', 'megabytes')],
  );
}
