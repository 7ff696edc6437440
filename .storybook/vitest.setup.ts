import * as a11y from '@storybook/addon-a11y/preview';
import { setProjectAnnotations } from '@storybook/react';
import { beforeAll, expect, inject } from 'vitest';
import type { StoriesModule } from '../workshop/checks/story.ts';
import { testStories } from '../workshop/checks/test-stories.ts';
import preview from './preview.ts';

beforeAll(setProjectAnnotations(inject('depth') === 'all' ? [a11y, preview] : preview).beforeAll);

// A stories file is its own test file, so filters and watch mode work on it as on any other.
const storyFiles = import.meta.glob<StoriesModule>('/stories/**/*.stories.tsx');
for (const [path, load] of Object.entries(storyFiles)) {
  if (expect.getState().testPath?.endsWith(path)) testStories(await load());
}
