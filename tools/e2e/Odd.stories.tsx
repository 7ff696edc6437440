import type { Meta, StoryObj } from '@storybook/react';
import { expect, userEvent } from '@storybook/test';
import { createElement, useRef, type ReactElement } from 'react';
import { createPortal } from 'react-dom';

function Dialog(): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  return (
    <>
      <button onClick={() => dialog.current?.showModal()}>Delete</button>
      <dialog ref={dialog} aria-label="Delete it?">
        <p role="status">It cannot be brought back.</p>
        <button onClick={() => dialog.current?.close()}>Keep it</button>
      </dialog>
    </>
  );
}

export default { title: 'Fixtures/Odd', component: Dialog } satisfies Meta;

export const Endless: StoryObj = { play: () => new Promise(() => {}) };

export const FailsRightToLeft: StoryObj = {
  play: ({ globals }) => expect(globals.direction).toBe('ltr'),
};

export const Modal: StoryObj = {
  play: async ({ canvas }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Delete' }));
    await expect(canvas.getByRole('button', { name: 'Keep it' })).toHaveFocus();
  },
};

export const Portal: StoryObj = {
  render: () =>
    createPortal(
      <p role="status" className="cw-root cw-notice" style={{ position: 'fixed', bottom: 0 }}>
        Saved.
      </p>,
      document.body,
    ),
};

export const PointerOnly: StoryObj = {
  // Without JSX, where the linter would refuse it.
  render: () => createElement('div', { className: 'cw-root', onClick: () => {} }, 'Save'),
  parameters: { a11y: { config: { rules: [{ id: 'image-alt', enabled: false }] } } },
};

export const PlainListbox: StoryObj = {
  render: () => (
    <div role="listbox" aria-label="Toppings">
      <div role="option" aria-selected tabIndex={0}>
        Mushrooms
      </div>
    </div>
  ),
};
