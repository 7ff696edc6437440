import { composeStories, composeStory, type Meta, type StoryObj } from '@storybook/react';
import { within } from '@storybook/test';
import { createElement } from 'react';
import { onTestFinished } from 'vitest';
import type { KeyContext } from '../../workshop/contract/key-table.ts';
import './no-transitions.css';

export type StoriesModule = { default: Meta };

export type Story = ReturnType<typeof composeStories<{ default: Meta; Story: StoryObj }>>['Story'];

/** A module's stories by export name, with the project's decorators and parameters applied. */
export function storiesOf(module: StoriesModule): Record<string, Story> {
  return composeStories(module);
}

/** Renders a story and runs its play. It stays on the page until the test ends. */
export async function runStory(story: Story): Promise<KeyContext> {
  const canvasElement = document.body.appendChild(document.createElement('div'));
  onTestFinished(async () => {
    // Loading a story is the public way to unmount the one on the page. A blank one has no hooks to run.
    await composeStory({}, { render: () => createElement('div') }).load();
    canvasElement.remove();
  });
  await story.run({ canvasElement });
  return { canvasElement, canvas: within(canvasElement), args: story.args };
}
