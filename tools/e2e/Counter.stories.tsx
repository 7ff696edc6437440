import type { Meta, StoryObj } from '@storybook/react';
import { Counter } from './Counter.tsx';

export default {
  title: 'Fixtures/Counter',
  component: Counter,
  args: { label: 'Apples', defaultCount: 1 },
} satisfies Meta<typeof Counter>;

export const Plain: StoryObj<typeof Counter> = {};

export const OwnLabel: StoryObj<typeof Counter> = {
  render: (args) => <Counter {...args} label="Pears" />,
};
