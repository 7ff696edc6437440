import { setProjectAnnotations } from '@storybook/react';
import { beforeAll, expect } from 'vitest';
import preview from '../../.storybook/preview.ts';
import { checkAxe } from './check-axe.ts';
import type { StoriesModule } from './story.ts';
import { testStories } from './test-stories.ts';

beforeAll(setProjectAnnotations(preview).beforeAll);

// In the quick mode, and when coverage is measured, a stories file is a test file here.
const storyFiles = import.meta.glob<StoriesModule>('/stories/**/*.stories.tsx');
for (const [path, load] of Object.entries(storyFiles)) {
  if (expect.getState().testPath?.endsWith(path)) testStories(await load(), checkAxe);
}
