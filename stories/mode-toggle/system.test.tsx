import { userEvent } from '@storybook/test';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { cdp } from 'vitest/browser';
import { ModeToggle } from '../../src/index.ts';
import { mount } from '../support/page.tsx';

function systemPrefers(value) {
  const emulate = (features) => cdp().send('Emulation.setEmulatedMedia', { features });
  onTestFinished(() => emulate([]));
  return emulate([{ name: 'prefers-color-scheme', value }]);
}

test('it follows the system until it is pressed, so the first press changes something', async () => {
  const onModeChange = vi.fn();
  const button = mount(<ModeToggle onModeChange={onModeChange} />).canvas.getByRole('button');
  const icon = () => button.querySelector('path').getAttribute('d');
  const sun = icon();
  expect(button).toHaveAttribute('data-state', 'light');

  await systemPrefers('dark');
  await expect.element(button).toHaveAttribute('data-state', 'dark');
  expect(icon()).not.toBe(sun);
  expect(button.querySelector('path').getTotalLength()).toBeGreaterThan(0);
  expect(renderToString(<ModeToggle />)).toContain('data-state="light"');

  await userEvent.click(button);
  expect(onModeChange.mock.calls).toEqual([['light']]);
  expect(button).toHaveAttribute('data-state', 'light');
  expect(button.querySelector('path').getTotalLength()).toBeGreaterThan(0);
});

test('a parent that owns the mode decides it', async () => {
  const { canvas } = mount(<ModeToggle mode="dark" messages={{ label: 'Thème' }} />);
  await userEvent.click(canvas.getByRole('button', { name: 'Thème' }));
  expect(canvas.getByRole('button')).toHaveAttribute('aria-pressed', 'true');
});

test('with no data-theme, a dark system gives every token its dark value', async () => {
  delete document.documentElement.dataset.theme;
  await systemPrefers('dark');
  const { container } = mount(<p data-theme="dark" />);
  const colors = (element) =>
    [...element.computedStyleMap()]
      .filter(([name]) => name.startsWith('--cw-color'))
      .map(String)
      .sort();
  expect(colors(container)).toContain('--cw-color-scheme,dark');
  expect(colors(container)).toEqual(colors(container.firstElementChild));
});
