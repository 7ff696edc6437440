import { expect, test } from 'vitest';
import { checkEndState } from '../../tools/preview/end-state.ts';
import { runStory, storiesOf } from '../../tools/testing/story.ts';
import * as stories from './OrderForm.stories.tsx';
import { PlainOrderForm } from './PlainOrderForm.tsx';

/** These show features that the plain form lacks. Any other story, a new one too, must pass. */
const BEYOND_IT = [
  'Blank',
  'EditedWhileSending',
  'RefusedByServer',
  'OwnColors',
  'KeyboardOnly',
  'RightToLeft',
];

const meta = {
  ...stories.default,
  component: PlainOrderForm,
};

for (const [name, story] of Object.entries(storiesOf({ ...stories, default: meta }))) {
  if (BEYOND_IT.includes(name)) continue;
  test(`${name} passes on a form written with useState`, async () => {
    const { canvasElement } = await runStory(story);
    expect(canvasElement.querySelector('form')).toHaveAttribute('data-plain');
    checkEndState(canvasElement, story.parameters.endsIn);
  });
}
