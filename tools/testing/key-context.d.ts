import type { StoryContext } from '@storybook/react';

// The shipped tool knows no Storybook package, so this project's key tables get their types here.
declare module '../../workshop/contract/key-table.ts' {
  interface KeyContext {
    canvas: StoryContext['canvas'];
    args: StoryContext['args'];
  }
}
