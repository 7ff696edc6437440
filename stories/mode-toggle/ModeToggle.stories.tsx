import type { Meta, StoryObj } from '@storybook/react';
import { expect, fn, userEvent } from '@storybook/test';
import { ModeToggle, type ModeToggleState } from '../../src/index.ts';
import { viewStates, type EveryStateHasAStory } from '../../workshop/contract/view-states.ts';
import { keys } from './keys.ts';
import type * as stories from './ModeToggle.stories.tsx';
import { ThemedPanel } from './ThemedPanel.tsx';

const meta = {
  title: 'Components/ModeToggle',
  component: ModeToggle,
  args: { defaultMode: 'light', onModeChange: fn() },
  parameters: { keys },
} satisfies Meta<typeof ModeToggle>;
export default meta;

type Story = StoryObj<typeof ModeToggle>;
export type Coverage = EveryStateHasAStory<typeof stories, ModeToggleState>;
const endsIn = viewStates<ModeToggleState>();

const name = 'Toggle mode';

export const Light = {
  parameters: endsIn('light'),
  play: async ({ canvas, step }) => {
    await step('The button is not pressed', async () => {
      await expect(canvas.getByRole('button', { name, pressed: false })).toBeVisible();
    });
  },
} satisfies Story;

export const Dark = {
  args: { defaultMode: 'dark' },
  parameters: endsIn('dark'),
  play: async ({ canvas, step }) => {
    await step('The button is pressed, under the same name', async () => {
      await expect(canvas.getByRole('button', { name, pressed: true })).toBeVisible();
    });
  },
} satisfies Story;

export const ReportsEachPress = {
  parameters: endsIn('light'),
  play: async ({ args, canvas, step }) => {
    await step('Press it twice', async () => {
      await userEvent.click(canvas.getByRole('button', { name, pressed: false }));
      await userEvent.click(canvas.getByRole('button', { name, pressed: true }));
    });
    await step('Each press reported its mode, and nothing else', async () => {
      await expect(args.onModeChange).toHaveBeenCalledTimes(2);
      await expect(args.onModeChange).toHaveBeenNthCalledWith(1, 'dark');
      await expect(args.onModeChange).toHaveBeenNthCalledWith(2, 'light');
    });
  },
} satisfies Story;

export const RethemesAPanel = {
  render: (args) => <ThemedPanel {...args} />,
  parameters: endsIn('dark'),
  play: async ({ canvas, step }) => {
    const panel = canvas.getByRole('region', { name: 'Appearance' });
    const lightness = (): number => parseInt(getComputedStyle(panel).backgroundColor.slice(4));
    await step('The panel starts light', () => expect(lightness()).toBeGreaterThan(200));
    await step('A press turns it dark', async () => {
      await userEvent.click(canvas.getByRole('button', { name }));
      await expect(lightness()).toBeLessThan(60);
    });
  },
} satisfies Story;
