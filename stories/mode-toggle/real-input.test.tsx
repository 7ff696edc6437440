import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { ModeToggle } from '../../src/index.ts';
import { mount } from '../support/page.tsx';

test.each(['Enter', 'Space'])('a held %s flips it once, and the next press again', async (key) => {
  const onModeChange = vi.fn();
  const { canvas } = mount(<ModeToggle defaultMode="light" onModeChange={onModeChange} />);
  canvas.getByRole('button').focus();
  await userEvent.keyboard(`{${key}>5/}{${key}}`);
  expect(onModeChange.mock.calls).toEqual([['dark'], ['light']]);
});

test('a held Tab goes on past it', async () => {
  const { canvas } = mount(
    <>
      <input aria-label="Before" />
      <ModeToggle defaultMode="light" />
      <input aria-label="After" />
    </>,
  );
  canvas.getByRole('textbox', { name: 'Before' }).focus();
  await userEvent.keyboard('{Tab>2/}');
  expect(canvas.getByRole('textbox', { name: 'After' })).toHaveFocus();
});
