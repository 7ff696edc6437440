import { expect, fn, userEvent } from 'storybook/test';
import './lamp.css';

export default { title: 'Lamp', render: () => '<button>Switch on</button>' };

export const InADialog = {
  render: () => `
    <button onclick="nextElementSibling.showModal()">Rename</button>
    <dialog aria-label="Rename"><p>Rename it</p><label>Name <input></label></dialog>`,
  play: async ({ canvas }) => {
    await userEvent.click(canvas.getByRole('button'));
    await expect(canvas.getByRole('dialog')).toBeVisible();
  },
};

export const OnAPhone = {
  globals: { viewport: { value: 'mobile2' } },
  play: () => expect(globalThis.innerWidth).toBe(414),
};

export const SpiesOnAnEvent = {
  play: async ({ canvas }) => {
    const onClick = fn();
    canvas.getByRole('button').addEventListener('click', onClick);
    await userEvent.click(canvas.getByRole('button'));
    await expect(onClick).toHaveBeenCalledOnce();
  },
};

export const ForThePointer = {
  render: () => `<div onclick="textContent = 'On'">Switch on</div>`,
};

export const WrongPlay = {
  play: ({ canvas }) => expect(canvas.getByRole('button')).toBeDisabled(),
};
