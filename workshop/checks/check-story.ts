import { inject } from 'vitest';
import { checkAccessibility } from './accessibility.ts';
import { ariaTree } from './aria-tree.ts';
import { withQuietConsole } from './console.ts';
import { checkEndState } from './end-state.ts';
import { walkWithKeyboard } from './keyboard-walk.ts';
import { checkOverflow } from './overflow.ts';
import { runStory, type Story } from './story.ts';

/** Renders a story once, puts it through every check, and returns its accessibility tree. */
export async function checkStory(story: Story): Promise<string | undefined> {
  try {
    if (!story.play) throw new Error('It has no play function. Add one that asserts what is seen.');
    return await withQuietConsole(async () => {
      const { canvasElement } = await runStory(story);
      checkEndState(canvasElement, story.parameters.endsIn);
      if (inject('depth') === 'plays') return undefined;

      const tree = await ariaTree();
      await checkAccessibility(story, canvasElement);
      await checkOverflow(canvasElement);
      // Last, because real keys move the story on from the state that its play left.
      await walkWithKeyboard(canvasElement);
      return tree;
    });
  } catch (error) {
    if (error instanceof Error) error.message = `${story.id}: ${error.message}`;
    throw error;
  }
}
